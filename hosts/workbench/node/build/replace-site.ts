import { existsSync, lstatSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { INDEX_FILE } from '../../protocol.ts';
import { MANAGER_PAGE, PREVIEW_PAGE } from '../vite/pages.ts';

/** Inside the output folder, where a site is written before it takes the earlier one's place. */
export const DRAFT_DIR = '.previewkit-draft';

/** These lead to all the other files. */
const ENTRY_FILES = [PREVIEW_PAGE, MANAGER_PAGE, INDEX_FILE];

/** Each path under a folder, and whether it is a folder. A folder comes before what it holds. */
const listTree = (dir: string, isWanted = (_name: string) => true): [string, boolean][] =>
  readdirSync(dir, { withFileTypes: true })
    .filter(({ name }) => isWanted(name))
    .flatMap((entry): [string, boolean][] => [
      [entry.name, entry.isDirectory()],
      ...(entry.isDirectory() ? listTree(join(dir, entry.name)) : []).map(
        ([path, isDir]): [string, boolean] => [join(entry.name, path), isDir],
      ),
    ]);

/**
 * Moves the draft into its output folder. The new files arrive before the pages that need them, and
 * the old ones leave after, so the site works wherever this is cut off.
 */
export function replaceSite(dir: string): void {
  const draft = join(dir, DRAFT_DIR);
  const old = listTree(dir, (name) => !name.startsWith('.'));
  const next = new Map(listTree(draft));
  const inOrder = [...next].toSorted(([a], [b]) => ENTRY_FILES.indexOf(a) - ENTRY_FILES.indexOf(b));
  for (const [path, isDir] of inOrder) {
    const target = join(dir, path);
    if (lstatSync(target, { throwIfNoEntry: false })?.isDirectory() === !isDir)
      rmSync(target, { recursive: true });
    if (isDir) mkdirSync(target, { recursive: true });
    else renameSync(join(draft, path), target);
  }
  const stale = old.filter(([path]) => !next.has(path) && existsSync(join(dir, path)));
  for (const [path] of stale) rmSync(join(dir, path), { recursive: true, force: true });
  rmSync(draft, { recursive: true });
}
