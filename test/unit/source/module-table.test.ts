// @vitest-environment node
import { describe, expect, test } from 'vitest';
import { parseWithScopes } from '../../../server/source/parse-with-scopes.ts';
import { readModule } from '../../../server/source/source-module.ts';
import { PARSERS } from '../workbench/parsers.ts';

const READERS = [
  ...PARSERS.map(([name, vite]) => [name, (code) => readModule(vite, 'a.ts', code)]),
  ["Babel's own tree", (code) => parseWithScopes('a.ts', code)],
];

describe.each(READERS)('%s', (_, read) => {
  test('lists imports, and the modules that they load', async () => {
    const { table } = await read(`import a, * as b from 'ab'; import { c as d, type E } from 'c';
      import type { F } from 'f'; import './a.css'; export * from 'g'; export type * from 'h';
      // import 'comment';
      const text = "import 'string'";`);
    expect(Object.fromEntries(table.imports)).toEqual({
      a: { specifier: 'ab', name: 'default' },
      b: { specifier: 'ab', name: '*' },
      d: { specifier: 'c', name: 'c' },
      E: { specifier: 'c', name: 'E' },
      F: { specifier: 'f', name: 'F' },
    });
    expect(table.listLoaded()).toEqual(['ab', 'c', './a.css', 'g']);
    expect(table.listLoaded('effect')).toEqual(['./a.css']);
    expect(table.listLoaded('star')).toEqual(['g']);
  });

  test.each([
    ['export const { a, b: [c = 1], ...d } = e;', { a: 'a', c: 'c', d: 'd' }],
    ['const a = 1; export { a as "b-c" };', { 'b-c': 'a' }],
    ["export { a as b } from 'm';", { b: { specifier: 'm', name: 'a' } }],
    ["export * as a from 'm';", { a: { specifier: 'm', name: '*' } }],
    ['export default class A {}', { default: 'A' }],
    ['export default a;', { default: 'a' }],
    ['export default (function a() {});', { default: 'default' }],
    ['export default () => {};', { default: 'default' }],
  ])('says what %s stands for', async (code, expected) => {
    const { exports } = (await read(code)).table;
    expect(Object.fromEntries([...exports].map(([name, { target }]) => [name, target]))).toEqual(
      expected,
    );
  });

  test('tells values from types, and keeps their order', async () => {
    const { table } = await read(`import type { A } from 'a'; interface B {} export { A, B };
      export type Z = 1; export { type C, D } from 'c'; export enum E {} export const Z = 1;
      export declare const F: 1; export default interface G {}`);
    expect(table.listExportedValues()).toEqual(['D', 'E', 'Z']);
  });

  test('tells a module from CommonJS', async () => {
    expect((await read('export {};')).table.hasModuleSyntax).toBe(true);
    expect((await read("import('a');\nexports.a = 1;")).table.hasModuleSyntax).toBe(false);
  });
});
