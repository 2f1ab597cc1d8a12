import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { createFilesMatcher, parseTsconfig } from 'get-tsconfig';
import { toPosix } from '../../system/paths.ts';
import { type Inputs, listFolder } from './inputs.ts';

export const DECLARATION_FILE = /\.d\.[cm]?ts$/;

/** The TypeScript files at a path, at any depth. */
export function listFiles(path: string, inputs: Inputs): string[] {
  if (!existsSync(inputs.add('presence', path))) return [];
  if (!statSync(path).isDirectory()) return [path];
  return listFolder(inputs.add('listing', path)).flatMap((entry) => {
    const inner = `${path}/${entry.name}`;
    return entry.isDirectory() ? listFiles(inner, inputs) : inner;
  });
}

/**
 * The files of a tsconfig that change types without being imported, as a theme does that gives a
 * library's button one more variant. A program of these and the components is far smaller than
 * one of the whole project.
 */
export function listAmbientFiles(tsconfig: string, roots: string[], inputs: Inputs): string[] {
  const config = parseTsconfig(inputs.add('text', tsconfig));
  const isIncluded = createFilesMatcher({ path: tsconfig, config });
  if (!roots.some((root) => isIncluded(root))) return [];
  const { files = [], include = config.files ? [] : ['.'] } = config;
  const starts = [...files, ...include].map((pattern) =>
    toPosix(resolve(dirname(tsconfig), pattern.replace(/[^/]*[*?].*/, ''))),
  );
  return [...new Set(starts)]
    .flatMap((start) => listFiles(start, inputs))
    .filter((file) => isIncluded(file) && (DECLARATION_FILE.test(file) || inputs.augments(file)));
}
