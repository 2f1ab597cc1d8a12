import type { IndexResult } from '../../../../../server/indexer/indexer.ts';
import { toImportPath } from '../../../../../server/system/paths.ts';
import { UserError } from '../../../../../server/system/user-error.ts';
import { isStoryEntry, type StoryEntry } from '../../../../../stories/protocol/catalog.ts';
import { listSome } from '../../../../../stories/protocol/format-problem.ts';
import type { RunRequest } from '../../../../vitest/node/resident/messages.ts';

/** What a run is to test. */
export interface Wanted {
  ids: Set<string>;
  /** Story files that are tested even without a story, as one that has never been readable. */
  files: string[];
}

export const listStoryFiles = ({ files }: IndexResult): string[] =>
  files.filter((file) => !file.endsWith('.mdx'));

const listStories = ({ index }: IndexResult): StoryEntry[] =>
  Object.values(index.entries).filter(isStoryEntry);

/** All that these story files have. */
export function selectFiles(root: string, result: IndexResult, files: string[]): Wanted {
  const paths = new Set(files.map((file) => toImportPath(root, file)));
  const stories = listStories(result).filter(({ importPath }) => paths.has(importPath));
  return { ids: new Set(stories.map(({ id }) => id)), files };
}

/** These stories, with their tests. */
export function selectStories(result: IndexResult, storyIds: string[]): Wanted {
  const asked = new Set(storyIds);
  const stories = listStories(result).filter(
    ({ id, parent = id }) => asked.has(id) || asked.has(parent),
  );
  const ids = new Set(stories.map(({ id }) => id));
  const unknown = storyIds.filter((id) => !ids.has(id));
  if (unknown.length)
    throw new UserError(`no story has the id ${listSome(unknown)}. The ids are in /index.json.`);
  return { ids, files: [] };
}

/** The request for what is wanted, as far as the index still has it. */
export function planRun(root: string, result: IndexResult, { ids, files }: Wanted): RunRequest {
  const stories = listStories(result).filter(({ id }) => ids.has(id));
  const paths = new Set(stories.map(({ importPath }) => importPath));
  return {
    files: listStoryFiles(result).filter(
      (file) => paths.has(toImportPath(root, file)) || files.includes(file),
    ),
    index: { v: 5, entries: Object.fromEntries(stories.map((entry) => [entry.id, entry])) },
    status: result.status,
  };
}
