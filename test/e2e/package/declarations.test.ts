import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../../package.json';
import { root } from '../../../scripts/run.mjs';

const COMMENT = /\/\*[\s\S]*?\*\//g;
const SPECIFIER = /\b(?:from |import |import\()['"]([^'"]+)['"]/g;
const PACKAGE_NAME = /^(@[^/]+\/)?[^/]+/;

/** Each package that the entries' types import, through any number of files, and one that does. */
function listImportedPackages(): Map<string, string> {
  const entries = Object.values(manifest.exports).flatMap(({ types }) => types ?? []);
  const files = new Set(entries.map((entry) => join(root, entry)));
  const packages = new Map<string, string>();
  for (const file of files) {
    const code = readFileSync(file, 'utf8').replace(COMMENT, '');
    for (const [, specifier] of code.matchAll(SPECIFIER)) {
      if (specifier.startsWith('.'))
        files.add(join(dirname(file), specifier.replace(/\.(c?)[jt]sx?$/, '.d.$1ts')));
      else packages.set(PACKAGE_NAME.exec(specifier)[0], relative(root, file));
    }
  }
  return packages;
}

test('the types of the entries import only dependencies and peers', () => {
  const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  const imported = listImportedPackages();
  expect([...imported.keys()]).toContain('react');
  expect([...imported].filter(([name]) => !declared.includes(name))).toEqual([]);
});
