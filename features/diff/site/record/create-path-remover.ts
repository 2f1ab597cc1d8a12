import { posix } from 'node:path';
import { escapeRegExp } from '../../../../server/system/escape-regexp.ts';
import { getDistDir, isProjectFile } from '../../../../server/system/own-package.ts';
import { isInside } from '../../../../server/system/paths.ts';

/** What takes the place of the folder with our own built files. */
export const OWN_FOLDER = '<previewkit>/';

/** Rolldown's comments, which name each module by its way from the working folder. Also inside a string. */
const REGION = /\/\/#region .*?(?=\n|\\n)/g;

/**
 * Makes a function that takes out of a text all that tells where the project and its packages lie.
 * @param files Those that were built.
 */
export function createPathRemover(root: string, files: string[]): (text: string) => string {
  const dist = getDistDir();
  const names = new Map([[`${dist}/`, OWN_FOLDER]]);
  const own = files.filter(isProjectFile);
  for (let dir = root, up = 0; dir !== posix.dirname(dir); dir = posix.dirname(dir), up++) {
    names.set(`${dir}/`, `<${up}>/`);
    if (own.every((file) => isInside(dir, file))) break;
  }
  // The packages may be linked, and those of the two sides may lie at different depths.
  const installed = files.flatMap((file) => /^.*?\/node_modules(?=\/)/.exec(file)?.[0] ?? []);
  for (const dir of new Set(installed)) names.set(`${dir}/`, '<packages>/');
  const longestFirst = [...names.keys()].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(longestFirst.map(escapeRegExp).join('|'), 'g');
  return (text) => text.replace(REGION, '').replace(pattern, (dir) => names.get(dir) ?? dir);
}
