import type { UserValue } from '../../../channel/events.ts';
import type { Project } from '../../stories/annotations.ts';
import { readStoryExport } from '../../stories/csf/read-story-export.ts';
import { type PreparedStory, prepareStory } from '../../stories/prepare-story.ts';
import type { StoryEntry } from '../protocol.ts';

function findTest(story: UserValue, { name, exportName }: StoryEntry): object {
  const test = story?.__children?.find((each: UserValue) => each.input.name === name);
  if (test) return test;
  throw new Error(`previewkit: the story ${exportName} has no test named "${name}".`);
}

/** The story or test that an entry of the index stands for, from the exports of its file. */
export function prepareEntry(
  entry: StoryEntry,
  exports: Record<string, unknown>,
  project: Project,
): PreparedStory {
  const { id, name, title, exportName, importPath, subtype } = entry;
  const exported = subtype === 'test' ? findTest(exports[exportName], entry) : exports[exportName];
  const { ownName, meta, story: own } = readStoryExport(exported, exports.default);
  const story = prepareStory({ id, name: ownName ?? name, title, meta, story: own }, project);
  story.info.parameters.fileName = importPath;
  return story;
}
