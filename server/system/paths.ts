import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

const IS_WINDOWS = sep === '\\';

/** A shell may give a drive's letter in either case. Real paths, and so Vite's ids, have a capital. */
export const toPosix = (path: string): string =>
  IS_WINDOWS ? path.replaceAll(sep, '/').replace(/^[a-z]:/, (drive) => drive.toUpperCase()) : path;

/** A path from `root` in the form that `index.json` uses, such as `./src/Button.tsx`. */
export function toImportPath(root: string, file: string): string {
  // `relative` is slow enough to show in a project of thousands of files.
  if (file.startsWith(`${root}/`) && !file.includes('/.')) return `.${file.slice(root.length)}`;
  const path = toPosix(relative(root, file));
  return /^\.\.(\/|$)/.test(path) ? path : `./${path}`;
}

/** Whether `path` is `dir` or lies under it. Both are absolute, with forward slashes. */
export function isInside(dir: string, path: string): boolean {
  const [start, whole] = [dir.endsWith('/') ? dir : `${dir}/`, `${path}/`];
  return IS_WINDOWS ? whole.toLowerCase().startsWith(start.toLowerCase()) : whole.startsWith(start);
}

/** The nearest `path` in `dir` or a folder above it. */
export function findUp(dir: string, path: string): string | undefined {
  if (existsSync(join(dir, path))) return toPosix(join(dir, path));
  return dirname(dir) === dir ? undefined : findUp(dirname(dir), path);
}

/** The path behind any links. One that does not exist stays as it is. */
export function toRealPath(path: string): string {
  try {
    return toPosix(realpathSync.native(path));
  } catch {
    return path;
  }
}

export const isInPackage = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);
