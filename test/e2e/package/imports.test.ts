import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { parseSync } from 'vite';
import { expect, test } from 'vitest';
import manifest from '../../../package.json';
import { root } from '../../../scripts/run.mjs';
import { getPackageName, isBareImport } from '../../../server/system/packages.ts';

function listImports(file) {
  const code = readFileSync(file, 'utf8');
  const { staticImports, staticExports, dynamicImports } = parseSync(file, code).module;
  return [
    ...[...staticImports, ...staticExports.flatMap(({ entries }) => entries)].map(
      ({ moduleRequest }) => moduleRequest?.value,
    ),
    ...dynamicImports.map(
      ({ moduleRequest: { start, end } }) => /^['"](.*)['"]$/.exec(code.slice(start, end))?.[1],
    ),
  ];
}

// In this repository, a development dependency would be found as well.
test('the built package imports its dependencies, its peers, and nothing else', () => {
  const imported = globSync('**/*.js', { cwd: join(root, 'dist'), absolute: true })
    .flatMap(listImports)
    .filter((name) => name && isBareImport(name) && !isBuiltin(name))
    .map(getPackageName);
  const { dependencies, peerDependencies } = manifest;
  expect([...new Set(imported)].filter((name) => !(name in peerDependencies)).sort()).toEqual(
    Object.keys(dependencies).sort(),
  );
});
