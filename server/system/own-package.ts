import { readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findUp, toPosix } from './paths.ts';

interface OwnPackage {
  dir: string;
  version: string;
  exports: Record<string, { default?: string }>;
}

const distDir = join(fileURLToPath(import.meta.url), '../../..');

export function readOwnPackage(): OwnPackage {
  const file = findUp(distDir, 'package.json') as string;
  return { ...JSON.parse(readFileSync(file, 'utf8')), dir: dirname(file) };
}

/** The built file of a module of ours, such as `cli/bin`. */
export const getBuiltFile = (name: string): string => toPosix(join(distDir, `${name}.js`));

/** The folder that holds all of this package's built code. */
export const getDistDir = (): string => toPosix(distDir);

/** For a plugin's name. Vite keys its cache on those, so another copy of this package is bundled anew. */
export const getCopyId = (): string =>
  `${readOwnPackage().version}-${statSync(getBuiltFile('cli/bin')).mtimeMs}`;
