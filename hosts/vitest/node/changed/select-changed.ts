import { posix } from 'node:path';
import type { Project } from '../../../../server/project/read-project.ts';
import { isProjectFile } from '../../../../server/system/own-package.ts';
import { isInside, toImportPath, toRealPath } from '../../../../server/system/paths.ts';
import type { ImportReader } from '../imports/create-import-reader.ts';
import type { Change } from './read-change.ts';

/** Files that may set up a test run and have no part in a build. */
export const SETTINGS =
  /^(\.env(\..+)?|(vitest|setup-?tests)\..+|.+\.setup\.\w+|(vite|svelte|next|postcss|tailwind|babel)\.config\.\w+|package\.json|tsconfig.*\.json)$/i;

/** Whether an edit to this file may change any test. */
export const isSetting = ({ configFiles, staticDirs }: Project, file: string): boolean =>
  SETTINGS.test(posix.basename(file)) ||
  configFiles.includes(file) ||
  staticDirs.some(({ from }) => isInside(from, file));

/**
 * The story files that a change can reach in a test run. A test sees more than a build: it runs
 * the branches for development, and every module of a barrel file. So it also counts an edit to any
 * file that it imports, unless the builds vouch for that file.
 */
export async function selectChanged(
  project: Project,
  { readImports, readsMode }: ImportReader,
  storyFiles: string[],
  change: Change,
): Promise<string[]> {
  const { root, vite, previewFile, annotationFiles } = project;
  const edits = new Map(change.edits.map((edit) => [posix.join(root, edit.file), edit]));
  if ([...edits.keys()].some((file) => isSetting(project, file))) return storyFiles;

  const wasBuilt = (file: string) => change.wasBuilt(posix.relative(root, file));
  const hasUnbuiltEdit = [...edits.keys()].some((file) => !wasBuilt(file));

  async function meetsEdit(starts: string[]): Promise<boolean> {
    // A file is in doubt if it, or one on the way to it, may do otherwise in a test.
    const queue = starts.map((file) => ({ file: toRealPath(file), isInDoubt: false }));
    const seen = new Map<string, boolean>();
    for (const { file, ...way } of queue) {
      if (seen.get(file) === true || seen.get(file) === way.isInDoubt) continue;
      const imports = await readImports(file);
      const edit = edits.get(file);
      const isInDoubt =
        way.isInDoubt ||
        imports.readsMode ||
        !wasBuilt(file) ||
        !!edit?.removed.some(({ text }) => readsMode(text));
      seen.set(file, way.isInDoubt);
      const path = posix.relative(root, file);
      if (edit && (isInDoubt || !change.loadsAlike(path))) return true;
      const hidesImports = imports.isOpen || (vite.isCSSRequest(file) && !wasBuilt(file));
      if (isInDoubt && hidesImports && hasUnbuiltEdit) return true;
      for (const each of imports.files) queue.push({ file: each, isInDoubt });
    }
    return false;
  }

  const shared = [previewFile ?? [], annotationFiles.filter(isProjectFile)].flat();
  if (edits.size && (await meetsEdit(shared))) return storyFiles;
  const selected: string[] = [];
  for (const file of storyFiles) {
    if (change.isReached(toImportPath(root, file)) || (edits.size && (await meetsEdit([file]))))
      selected.push(file);
  }
  return selected;
}
