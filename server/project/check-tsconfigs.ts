import { dirname, resolve } from 'node:path';
import { isFile } from '../system/find-script.ts';
import { hasRolldown, type Vite } from '../system/load-vite.ts';
import { findUp, toImportPath, toPosix } from '../system/paths.ts';
import { readText } from '../system/read-text.ts';

const LINKS = /"(?:extends|path)"\s*:\s*(\[[^\]]*\]|"[^"]*")/g;

/** The files of the project's that a config extends or refers to. */
const listLinked = (file: string, text: string): string[] =>
  [...text.matchAll(LINKS)]
    .flatMap(([, value = '']) => [...value.matchAll(/"([^"]+)"/g)])
    .map(([, path = '']) => toPosix(resolve(dirname(file), path)))
    .flatMap((path) => [path, `${path}.json`, `${path}/tsconfig.json`].find(isFile) ?? []);

/**
 * A notice for each TypeScript config of these folders that Vite's native code cannot read. Rolldown
 * passes over any that is not UTF-8 and then blames an import, and esbuild fails on UTF-16.
 */
export function checkTsconfigs(vite: Vite, root: string, dirs: string[]): string[] {
  const files = new Set(dirs.flatMap((dir) => findUp(dir, 'tsconfig.json') ?? []).filter(isFile));
  const notices: string[] = [];
  for (const file of files) {
    const { text, encoding } = readText(file);
    for (const linked of listLinked(file, text)) files.add(linked);
    if (encoding === 'UTF-8' || (encoding === 'Windows-1252' && !hasRolldown(vite))) continue;
    notices.push(
      `${toImportPath(root, file)} is saved as ${encoding}, which Vite cannot read, so its \`paths\` and other settings may be lost. Save it as UTF-8.`,
    );
  }
  return notices;
}
