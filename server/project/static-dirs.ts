import { existsSync, statSync } from 'node:fs';
import { basename, posix, resolve } from 'node:path';
import { toPosix } from '../system/paths.ts';
import { UserError } from '../system/user-error.ts';
import type { StaticDirEntry } from './main-config.ts';

/** A folder or file that is served as it is. */
export interface StaticDir {
  from: string;
  /** Its place in the site, starting with a slash. */
  to: string;
}

/** Reads the `staticDirs` of `main.*`. */
export function toStaticDirs(entries: StaticDirEntry[], configDir: string): StaticDir[] {
  const isValid = (entry: StaticDirEntry) =>
    typeof entry === 'string' || typeof entry?.from === 'string';
  if (!Array.isArray(entries) || !entries.every(isValid)) {
    throw new UserError('`staticDirs` must be a list of folders, or of { from, to } objects.');
  }
  return entries.map((entry) => {
    // The colon of `../public:/assets` divides, and that of `C:\public` does not.
    const [path = '', place = '/'] =
      typeof entry === 'string' ? entry.split(/(?<!^\w):/) : [entry.from, entry.to];
    const from = toPosix(resolve(configDir, path));
    const to = posix.resolve('/', place);
    const isLoneFile = to === '/' && existsSync(from) && statSync(from).isFile();
    return { from, to: isLoneFile ? `/${basename(from)}` : to };
  });
}
