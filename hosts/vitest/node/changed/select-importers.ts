import { posix } from 'node:path';
import { SCRIPT } from '../../../../server/system/find-script.ts';
import { findPackage, getPackageName, isBareImport } from '../../../../server/system/packages.ts';
import { isInPackage, toRealPath } from '../../../../server/system/paths.ts';
import { readText } from '../../../../server/system/read-text.ts';
import type { PageTrace } from '../imports/trace-pages.ts';

/** Up to this share of the story files is tested sooner than two builds could rule any of it out. */
const SMALL_SHARE = 0.2;

const STYLESHEET = /\.(p?css|less|s[ac]ss|styl(us)?)$/;
/** Its group is the name of another stylesheet, where that is plainly written. */
const STYLE_IMPORT =
  /(?:@(?:import|use|forward|require)\b|\b(?:composes|value)\b[^;{}]*?\bfrom\b(?!\s*global\b))\s*(?:(?:url\(\s*)?["']([^"']+)["'](?!\s*,))?/g;

/** Whether a stylesheet may take in another of the project's. */
function takesOwnStyles(file: string): boolean {
  const findDir = (name: string) => findPackage(posix.dirname(file), getPackageName(name))?.dir;
  const isOthers = (name = '') =>
    /^https?:/.test(name) || (isBareImport(name) && isInPackage(findDir(name) ?? ''));
  return [...readText(file).text.matchAll(STYLE_IMPORT)].some(([, name]) => !isOthers(name));
}

/**
 * The story files that import an edited file, if they are few and the imports tell all. There is no
 * result where only a build can tell. The project must compile plainly.
 * @param edited Real paths.
 */
export function selectImporters(
  { shared, files }: PageTrace,
  storyFiles: string[],
  edited: string[],
): string[] | undefined {
  // A stylesheet may name any other kind of file, such as an image.
  const isTraced = (file: string) =>
    files.has(file) && (SCRIPT.test(file) || STYLESHEET.test(file) || file.endsWith('.json'));
  if (!edited.every(isTraced)) return undefined;
  const hasStyleEdit = edited.some((file) => STYLESHEET.test(file));
  const reached = new Set(edited);
  for (const [file, { isOpen }] of files) {
    if (isOpen || (hasStyleEdit && STYLESHEET.test(file) && takesOwnStyles(file)))
      reached.add(file);
  }
  for (const file of reached)
    for (const each of files.get(file)?.importers ?? []) reached.add(each);
  if (shared.some((file) => reached.has(file))) return undefined;
  const selected = storyFiles.filter((file) => reached.has(toRealPath(file)));
  return selected.length <= Math.ceil(storyFiles.length * SMALL_SHARE) ? selected : undefined;
}
