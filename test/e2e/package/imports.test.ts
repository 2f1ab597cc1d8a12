import { existsSync, readFileSync } from 'node:fs';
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

const builtFiles = globSync('**/*.js', { cwd: join(root, 'dist'), absolute: true });

test('every relative import in the built package leads to a file', () => {
  const targets = builtFiles.flatMap((file) =>
    listImports(file)
      .filter((name) => name?.startsWith('.'))
      .map((name) => join(file, '..', name)),
  );
  expect(targets).toContain(join(root, 'dist/channel/channel.js'));
  expect(targets.filter((file) => !existsSync(file))).toEqual([]);
});

// In this repository, a development dependency would be found as well.
test('the built package imports its dependencies, its peers, and nothing else', () => {
  const imported = builtFiles
    .flatMap(listImports)
    .filter((name) => name && isBareImport(name) && !isBuiltin(name))
    .map(getPackageName)
    // Not a package, but an alias of vite-plugin-storybook-nextjs.
    .filter((name) => name !== 'sb-original');
  const { dependencies, peerDependencies } = manifest;
  expect([...new Set(imported)].filter((name) => !(name in peerDependencies)).sort()).toEqual(
    Object.keys(dependencies).sort(),
  );
});
