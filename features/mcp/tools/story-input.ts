import { resolve } from 'node:path';
import * as v from 'valibot';
import { findStory } from '../../../server/indexer/find-story.ts';
import type { IndexResult } from '../../../server/indexer/indexer.ts';
import { toImportPath, toPosix, toRealPath } from '../../../server/system/paths.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { isStoryEntry, type StoryEntry } from '../../../stories/protocol/catalog.ts';
import { listSome } from '../../../stories/protocol/format-problem.ts';
import { text, values } from '../tool.ts';

const settings = { props: values('Args to set.'), globals: values('Globals to set.') };

/** The two ways in which Storybook's tools name a story. */
export const STORY_INPUT = v.union(
  [
    v.object({ storyId: text("The story's id, such as button--primary."), ...settings }),
    v.object({
      absoluteStoryPath: text('The story file.'),
      exportName: text("The story's export in that file."),
      explicitStoryName: v.optional(v.string()),
      ...settings,
    }),
  ],
  'A story is { storyId }, or { absoluteStoryPath, exportName }.',
);

export const toAbsolute = (root: string, path: string): string =>
  toRealPath(toPosix(resolve(root, path)));

export function findInput(
  input: v.InferOutput<typeof STORY_INPUT>,
  stories: IndexResult,
  root: string,
): StoryEntry {
  if ('storyId' in input) return findStory(stories, input.storyId);
  const file = toAbsolute(root, input.absoluteStoryPath);
  const own = Object.values(stories.index.entries)
    .filter(isStoryEntry)
    .filter(({ importPath, parent }) => !parent && toAbsolute(root, importPath) === file);
  const found =
    own.find(({ exportName }) => exportName === input.exportName) ??
    own.find(({ name }) => name === input.explicitStoryName);
  if (found) return found;
  const shown = toImportPath(root, file);
  throw new UserError(
    own.length
      ? `${shown} has no story ${input.exportName}. It has ${listSome(own.map(({ exportName }) => exportName))}.`
      : `${shown} has no stories in the index. Check the path, and \`stories\` in main.*.`,
  );
}
