import { posix } from 'node:path';
import type { Project } from '../../../../server/project/read-project.ts';
import type { TestImports } from '../imports/read-test-imports.ts';
import { compilesPlainly } from './compiles-plainly.ts';
import type { Edited } from './list-edited.ts';
import { readChange } from './read-change.ts';
import { isSetting, selectChanged } from './select-changed.ts';
import { selectImporters } from './select-importers.ts';

/** The story files that the edits can reach. It builds both sides only if the imports cannot tell. */
export async function findReached(
  project: Project,
  { config, reader, trace }: TestImports,
  storyFiles: string[],
  { request, paths }: Edited,
): Promise<string[]> {
  const edited = paths?.map((path) => posix.join(project.root, path));
  if (edited?.some((file) => isSetting(project, file))) return storyFiles;
  if (edited && (await compilesPlainly(project, config))) {
    const selected = edited.length ? selectImporters(trace, storyFiles, edited) : [];
    if (selected) return selected;
  }
  const change = await readChange(request);
  return change ? selectChanged(project, reader, storyFiles, change) : storyFiles;
}
