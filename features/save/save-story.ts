import { readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import type { IndexResult } from '../../server/indexer/indexer.ts';
import type { Project } from '../../server/project/read-project.ts';
import type { ResolveImport } from '../../server/source/create-resolver.ts';
import { SourceError } from '../../server/source/source-error.ts';
import { isInPackage, isInside, toRealPath } from '../../server/system/paths.ts';
import {
  findTestPackage,
  OLD_TEST_PACKAGE,
  OWN_TEST_PACKAGE,
  TEST_PACKAGE,
} from '../../server/vite/test-package.ts';
import { computeStoryId } from '../../stories/csf/ids.ts';
import type { SaveInput, SaveResult } from '../../stories/protocol/saving.ts';
import { SVELTE_STORIES } from '../../stories/protocol/svelte-csf.ts';
import { decodeFile } from './disk/encoding.ts';
import { replaceFile } from './disk/replace-file.ts';
import { computeVersion } from './file-version.ts';
import { Refusal } from './refusal.ts';
import { editStory } from './story/edit-story.ts';
import { editSvelteStory } from './story/edit-svelte-story.ts';
import { parseChanges } from './story/saved-values.ts';

/** The name under which this project's files import `expect`. */
function nameTestModule(project: Project): string {
  const found = findTestPackage(project);
  if (found === TEST_PACKAGE) return TEST_PACKAGE;
  return found ? OLD_TEST_PACKAGE : OWN_TEST_PACKAGE;
}

/** The real path of an indexed story file that is the project's own to change. */
function findFile({ root, viteRoot, vite }: Project, index: IndexResult, file: string): string {
  const indexed = index.loadable.get(file);
  if (!indexed) throw new Refusal(`${file} has a fault or is gone. Mend it, and save again.`);
  const path = toRealPath(indexed);
  const folders = [root, vite.searchForWorkspaceRoot(viteRoot)].map(toRealPath);
  const folder = folders.find((each) => isInside(each, path));
  if (!folder || isInPackage(path.slice(folder.length)))
    throw new Refusal(
      `${file} is outside the project, or in an installed package. Edit it at its source.`,
    );
  if (!(statSync(path).mode & 0o222)) throw new Refusal(`${file} is read-only.`);
  return path;
}

async function save(
  project: Project,
  index: IndexResult,
  input: SaveInput,
  resolve: ResolveImport,
): Promise<SaveResult> {
  const { storyId, file } = input;
  const entry = Object.values(index.index.entries).find(({ id }) => id === storyId);
  if (entry?.subtype !== 'story' || entry.importPath !== file)
    throw new Refusal(`The index has no story “${storyId}” in ${file}.`);
  const path = findFile(project, index, file);
  const changed = new Refusal(
    `${posix.basename(file)} has changed on disk since this page loaded it. Save again once the page shows that change, or reload it.`,
  );
  const bytes = readFileSync(path);
  if (computeVersion(bytes) !== input.version) throw changed;

  const { code, canEncode, encode } = decodeFile(bytes);
  const { imports, spies, replacesPlay: mayReplace } = input;
  const edit = {
    exportName: entry.exportName,
    changes: parseChanges(input.changes),
    play: input.play
      ? { code: input.play, imports, spies, mayReplace, testModule: nameTestModule(project) }
      : undefined,
    name: input.isNew ? input.name : undefined,
  };
  const editFile = SVELTE_STORIES.test(path) ? editSvelteStory : editStory;
  const edited = await editFile(code, edit, { vite: project.vite, path, resolve, canEncode });
  const created = edited.created && {
    ...edited.created,
    id: computeStoryId(storyId.replace(/--.*/, ''), edited.created.exportName),
  };
  // Another file may have the same title.
  const rival = created && index.index.entries[created.id];
  if (rival)
    throw new Refusal(`“${rival.name}” in ${rival.importPath} has that id. Choose another name.`);
  const written = encode(edited.code);
  if (!written.equals(bytes) && !replaceFile(path, bytes, written)) throw changed;
  return { version: computeVersion(written), created };
}

/** Writes a change to a story's file, or leaves the file as it is and says why. */
export const saveStory = (
  project: Project,
  index: IndexResult,
  input: SaveInput,
  resolve: ResolveImport,
): Promise<SaveResult> =>
  save(project, index, input, resolve).catch((error: Error) => {
    if (error instanceof Refusal) return { refusal: error.message };
    if (error instanceof SourceError)
      return { refusal: `The edit would break the file, so make it by hand. ${error.message}` };
    if ('syscall' in error)
      return { refusal: `${input.file} could not be written. ${error.message}` };
    throw error;
  });
