import { existsSync, lstatSync, readdirSync, rmdirSync, rmSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

// The paths in a site start at its folder, and have forward slashes. No link is ever followed.

/** What Windows says while a virus scanner, an indexer or a server has the file open. */
const BUSY_CODES = ['EPERM', 'EBUSY', 'EACCES'];
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1600, 3200];

/** Makes a change to a file, and tries again for some seconds while the file is busy. */
export async function patiently(change: () => void): Promise<void> {
  for (const pause of PAUSES_MS) {
    try {
      return change();
    } catch (error) {
      if (!BUSY_CODES.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      await sleep(pause);
    }
  }
  change();
}

export const removeAll = (path: string): Promise<void> =>
  patiently(() => rmSync(path, { recursive: true, force: true }));

/** The same for two names that a disk on Windows or macOS may take for one. */
export const foldName = (path: string): string => path.normalize().toLowerCase();

/** `a` and `a/b`, for `a/b/c`. */
export const listParents = (path: string): string[] =>
  [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));

/** The paths of all that is no folder, at any depth. */
export const listFiles = (dir: string, isWanted = (_name: string) => true): string[] =>
  readdirSync(dir, { withFileTypes: true })
    .filter(({ name }) => isWanted(name))
    .flatMap((entry) =>
      entry.isDirectory()
        ? listFiles(join(dir, entry.name)).map((path) => `${entry.name}/${path}`)
        : entry.name,
    );

/** Returns whether the folder is gone. One that holds anything stays. */
export function removeIfEmpty(dir: string): boolean {
  try {
    rmdirSync(dir);
    return true;
  } catch {
    return !existsSync(dir);
  }
}

export interface Occupant {
  /** As the disk spells it. */
  path: string;
  /** A `barrier` is a file or a link where the path needs a folder. */
  kind: 'file' | 'folder' | 'barrier';
}

function readStats(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    // A record from another kind of disk, or a damaged one, may have a name that no file here can.
    if ((error as NodeJS.ErrnoException).code === 'ENAMETOOLONG') return undefined;
    throw error;
  }
}

/** Makes a function that says what stands at a path, as long as the folder does not change. */
export function createFinder(dir: string): (path: string) => Occupant | undefined {
  const listings = new Map<string, Set<string>>();
  const spell = (parent: string, name: string) => {
    const names = listings.get(parent) ?? new Set(readdirSync(parent));
    listings.set(parent, names);
    if (names.has(name)) return name;
    return [...names].find((each) => foldName(each) === foldName(name)) ?? name;
  };
  return (path) => {
    const names = path.split('/');
    const found: string[] = [];
    for (const name of names) {
      const parent = join(dir, ...found);
      const stats = readStats(join(parent, name));
      if (!stats) return undefined;
      found.push(spell(parent, name));
      if (!stats.isDirectory())
        return { path: found.join('/'), kind: found.length < names.length ? 'barrier' : 'file' };
    }
    return { path: found.join('/'), kind: 'folder' };
  };
}
