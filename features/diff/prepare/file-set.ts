import { createHash } from 'node:crypto';
import { lstatSync, readdirSync, readFileSync, type Stats } from 'node:fs';
import { stampFile } from '../../../server/system/file-stamps.ts';

/** An ignored file or folder with more than this is not copied into the base. */
const MAX_BORROWED_FILES = 20_000;
const MAX_BORROWED_MEGABYTES = 500;

/** Up to this many bytes, a set is known by its content. Generators often write the same again. */
const SMALL_SET = 2_000_000;

export interface ListedFile {
  /** Absolute. */
  path: string;
  stats: Stats;
}

const isCache = (name: string) => /^(node_modules|\.git|\.cache)$|\.tsbuildinfo$/.test(name);

/** The files and links at a path or under it, or nothing if there are too many or they are too large. */
export function listFiles(start: string): ListedFile[] | undefined {
  const files: ListedFile[] = [];
  const pending = [start];
  let bytes = 0;
  for (const path of pending) {
    try {
      const stats = lstatSync(path);
      if (stats.isDirectory()) {
        for (const name of readdirSync(path).sort())
          if (!isCache(name)) pending.push(`${path}/${name}`);
      } else if (stats.isFile() || stats.isSymbolicLink()) {
        files.push({ path, stats });
        bytes += stats.size;
      }
    } catch {
      // What is gone or closed to this user is no input of the working tree's build either.
    }
    if (files.length > MAX_BORROWED_FILES || bytes > MAX_BORROWED_MEGABYTES * 1024 * 1024) return;
  }
  return files;
}

function readOrStamp(path: string): Buffer | string {
  try {
    return readFileSync(path);
  } catch {
    return stampFile(path);
  }
}

/** Changes when any of the files does. */
export function stampFiles(files: ListedFile[]): string {
  const isSmall = files.reduce((sum, { stats }) => sum + stats.size, 0) <= SMALL_SET;
  const hash = createHash('sha256');
  for (const { path } of files)
    hash.update(`\0${path}\0`).update(isSmall ? readOrStamp(path) : stampFile(path));
  return hash.digest('hex');
}
