import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import manifest from '../../../package.json';
import { LAYERS } from '../../../scripts/layers.mjs';
import { root } from '../../../scripts/run.mjs';

const sources = globSync(`{${LAYERS.join()}}/**/*.{ts,tsx}`, { cwd: root }).map((path) => ({
  path,
  code: readFileSync(join(root, path), 'utf8'),
}));

const findMissing = (files) => files.filter((file) => !existsSync(join(root, file)));

test('every file that package.json names is built', () => {
  const { bin, exports, sideEffects } = manifest;
  const exported = Object.values(exports).flatMap((target) =>
    typeof target === 'string' ? target : Object.values(target),
  );
  expect(findMissing([...Object.values(bin), ...exported, ...sideEffects])).toEqual([]);
});

// A Node module has a file of its own only if scripts/build/entries.ts lists it.
test('every file that the source asks `getBuiltFile` for is built', () => {
  const files = sources.flatMap(({ code }) =>
    [...code.matchAll(/getBuiltFile\(\s*'([^']+)'/g)].map(([, name]) => `dist/${name}.js`),
  );
  expect(files).toContain('dist/frameworks/react/node/docgen/worker.js');
  expect(findMissing(files)).toEqual([]);
});

// In the package, `import.meta.url` is the address of a chunk.
test('no module looks for a file beside itself, in place of asking `getBuiltFile`', () => {
  const OWN_PLACE = /(fileURLToPath\(|new URL\(.*)import\.meta\.url|import\.meta\.(dir|file)name/;
  const found = sources.filter(({ code }) => OWN_PLACE.test(code)).map(({ path }) => path);
  expect(found).toEqual(['server/system/own-package.ts']);
});
