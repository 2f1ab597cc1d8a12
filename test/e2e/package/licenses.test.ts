import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { BUILDS } from '../../../scripts/build/config.ts';
import { root } from '../../../scripts/run.mjs';

const read = (...path) => readFileSync(join(...path), 'utf8');

/** The folder of each library that has code in a built file. A minified file does not tell, so it builds again. */
async function findBundled() {
  const results = await Promise.all(BUILDS.map((options) => build({ ...options, write: false })));
  const dirs = results
    .flatMap(({ output }) => output)
    .flatMap(({ modules = {} }) => Object.keys(modules))
    .map((id) => /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/'))?.[0]);
  return [...new Set(dirs)].filter(Boolean);
}

test('the licences file has the name, version and licence text of every bundled library', async () => {
  const sections = read(root, 'dist/THIRD-PARTY-LICENSES.md').split(
    /^## (?=\S+ \d\S*\n\nLicence)/m,
  );
  const libraries = (await findBundled()).map((dir) => {
    const { name, version } = JSON.parse(read(dir, 'package.json'));
    const [file] = globSync('licen[cs]e*', { cwd: dir, caseSensitiveMatch: false });
    return { name, version, text: read(dir, file).trim() };
  });
  const missing = libraries.filter(
    ({ name, version, text }) =>
      !sections.some((each) => each.startsWith(`${name} ${version}\n`) && each.includes(text)),
  );
  expect(missing.map(({ name }) => name)).toEqual([]);
  // From Node's code, a library's own imports, a docs page, the dock, and the scripts alone.
  expect(libraries.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['react-docgen', '@babel/core', 'refractor', 'scheduler', 'telejson']),
  );
});
