import { existsSync } from 'node:fs';
import { findScript, isFile } from '../system/find-script.ts';
import { toPosix, toRealPath } from '../system/paths.ts';

/** The script or declaration file that an import of this absolute path means. */
export function findSource(path: string): string | null {
  const stem = path.replace(/\.[cm]?js$/, '');
  const others = ['.d.ts', '/index.d.ts', '.mts', '.cts'].map((ending) => stem + ending);
  const found = findScript(path) ?? others.find(existsSync);
  return found ? toRealPath(toPosix(found)) : null;
}

/** The same, or a file of any kind that has this very path, such as a stylesheet. */
export const findFileOrSource = (path: string): string | null =>
  isFile(path) ? toRealPath(toPosix(path)) : findSource(path);
