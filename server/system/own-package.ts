import { readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findUp, isInPackage, isInside, toPosix } from './paths.ts';

interface OwnPackage {
  dir: string;
  version: string;
  exports: Record<string, { default?: string }>;
}

// This module is bundled into a chunk, so its own place in dist/ is not fixed.
const manifestFile = findUp(dirname(fileURLToPath(import.meta.url)), 'package.json') as string;
const distDir = join(dirname(manifestFile), 'dist');

export function readOwnPackage(): OwnPackage {
  return { ...JSON.parse(readFileSync(manifestFile, 'utf8')), dir: dirname(manifestFile) };
}

/**
 * The built file of a module of ours, such as `cli/bin`. Every browser module has one. A Node module
 * has one only if scripts/build/entries.ts lists it.
 */
export const getBuiltFile = (name: string): string => toPosix(join(distDir, `${name}.js`));

/** The folder that holds all of this package's built code. */
export const getDistDir = (): string => toPosix(distDir);

/** Whether a file is the user's own. A linked copy of this package is in no `node_modules`. */
export const isProjectFile = (file: string): boolean =>
  !isInPackage(file) && !isInside(getDistDir(), file);

/** For a plugin's name. Vite keys its cache on those, so another copy of this package is bundled anew. */
export const getCopyId = (): string =>
  `${readOwnPackage().version}-${statSync(getBuiltFile('cli/bin')).mtimeMs}`;
