import { statSync } from 'node:fs';
import { toPosix } from './paths.ts';

export const SCRIPT = /\.[cm]?[jt]sx?$/;

/** A script that Vite compiles no further by itself. */
export const PLAIN_SCRIPT = /\.m?js$/;

/** A file that is one component, which is its default export. */
export const COMPONENT_FILE = /\.(vue|svelte)$/;

const ENDINGS = ['.tsx', '.ts', '.jsx', '.js', '.mjs'];

export function isFile(path: string): boolean {
  try {
    return !!statSync(path, { throwIfNoEntry: false })?.isFile();
  } catch {
    return false;
  }
}

/** The script that an import of this absolute path means, by the usual endings. */
export function findScript(path: string): string | undefined {
  if (SCRIPT.test(path) && isFile(path)) return toPosix(path);
  // TypeScript spells the import of `Button.tsx` as `Button.js`.
  const stems = [path.replace(/\.jsx?$/, ''), `${path}/index`];
  const found = stems.flatMap((stem) => ENDINGS.map((ending) => stem + ending)).find(isFile);
  return found && toPosix(found);
}

/** The same, or the `.vue` or `.svelte` file that has this very path. */
export const findScriptOrComponent = (path: string): string | undefined =>
  COMPONENT_FILE.test(path) && isFile(path) ? toPosix(path) : findScript(path);

const CONFIG_ENDINGS = ['ts', 'tsx', 'js', 'jsx', 'mts', 'mjs', 'cts', 'cjs'];

/** The config file of this name in a folder, whatever its ending. */
export const findModule = (dir: string, name: string): string | undefined =>
  CONFIG_ENDINGS.map((ending) => `${dir}/${name}.${ending}`).find(isFile);
