// @vitest-environment node
import * as vite from 'vite';
import { expect, test } from 'vitest';
import { findAlias } from '../../../server/docgen/find-alias.ts';
import { SourceGraph } from '../../../server/source/source-graph.ts';
import { readModule } from '../../../server/source/source-module.ts';

/** Where `A`, imported from the module `a`, leads. */
async function locate(files, rules = {}, names = ['A']) {
  const all = { main: "import { A } from 'a';", ...files };
  const open = async (_, name) => all[name] && readModule(vite, `${name}.ts`, all[name]);
  const found = await new SourceGraph({ open, ...rules }).locate(await open(null, 'main'), names);
  if (found?.link) return `${found.link.name} of ${found.link.specifier}`;
  return found && `${[found.name, ...found.members].join('.')} in ${found.module.path}`;
}

const B = 'export const B = 1;';

test.each([
  ["export { B as A } from 'b';", 'B in b.ts'],
  ["import { B } from 'b'; export { B as A };", 'B in b.ts'],
  ["export { B as A } from 'package';", 'B of package'],
  ["export * from 'package'; export * from 'c';", 'A in c.ts'],
  ["export * from 'package';", undefined],
  ["export * from 'a';", undefined],
  ["export { A } from 'a';", undefined],
])('follows a name through %s', async (a, expected) => {
  expect(await locate({ a, b: B, c: 'export type A = 1;' })).toBe(expected);
});

test('follows a member through a namespace', async () => {
  const files = { a: "export * as A from 'b';", b: B };
  expect(await locate(files, {}, ['A', 'B', 'Item'])).toBe('B.Item in b.ts');
});

test('follows an alias only when asked, and not for ever', async () => {
  const files = { a: "import { B } from 'b'; export const A = B;", b: B };
  expect(await locate(files)).toBe('A in a.ts');
  expect(await locate(files, { findAlias })).toBe('B in b.ts');
  expect(await locate({ a: 'export const A = A.b;' }, { findAlias })).toBeUndefined();
});

test.each([
  [{ a: "import { B } from 'package'; export const A = B;" }, 'A in a.ts'],
  [
    { a: "export { default as A } from 'b';", b: "import { B } from 'package'; export default B;" },
    'default in b.ts',
  ],
])("may end at the project's last name for something from a package", async (files, expected) => {
  expect(await locate(files, { findAlias })).toBe('B of package');
  expect(await locate(files, { findAlias, endsAtAliases: true })).toBe(expected);
});
