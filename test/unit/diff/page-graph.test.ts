// @vitest-environment node
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { PageGraph } from '../../../features/diff/site/record/page-graph.ts';
import { readModules } from '../../../features/diff/site/record/read-modules.ts';

/** The digest of a page whose one chunk runs these modules, in this order. */
function digestPage(...labels) {
  const all = [...labels, 'page'];
  const toModule = (label) => ({
    label,
    code: '',
    imports: [],
    lateImports: [],
    files: [],
    isPure: label.includes('/pure/'),
  });
  return new PageGraph({
    modules: new Map(all.map((label) => [label, toModule(label)])),
    chunks: new Map([['chunk', { imports: [], moduleIds: all, styles: [] }]]),
    chunksOf: new Map([['page', ['chunk']]]),
    digestCode: (code) => code,
  }).trace('page').digest;
}

test("the order of a package's modules counts, and that of our own does not", () => {
  const [first, second] = ['<packages>/a.js', '<packages>/b.js'];
  expect(digestPage(first, second)).not.toBe(digestPage(second, first));
  const [one, other] = ['<previewkit>/a.js', '<previewkit>/b.js'];
  expect(digestPage(one, other)).toBe(digestPage(other, one));
  expect(digestPage(one, other)).not.toBe(digestPage(one));
});

test('modules with no side effects may swap places, but not pass another module', () => {
  const [a, b, polyfill] = ['<packages>/pure/a.js', '<packages>/pure/b.js', '<packages>/c.js'];
  expect(digestPage(a, b, polyfill)).toBe(digestPage(b, a, polyfill));
  expect(digestPage(a, polyfill, b)).not.toBe(digestPage(b, polyfill, a));
  expect(digestPage(a, b)).not.toBe(digestPage(a));
});

test.each([
  ['node_modules/a', '{ "sideEffects": false }', true],
  ['node_modules/a', '{ "sideEffects": ["./dist/a.js"] }', false],
  ['node_modules/a', '{}', false],
  ['node_modules/a', '{ "sideEff', false],
  ['own', '{ "sideEffects": false }', false],
])('a module in %s with %s is pure: %s', async (folder, manifest, isPure) => {
  const root = mkdtempSync(join(tmpdir(), 'previewkit-pure-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const file = join(root, folder, 'dist/a.js');
  mkdirSync(join(root, folder, 'dist'), { recursive: true });
  writeFileSync(join(root, folder, 'package.json'), manifest);
  writeFileSync(file, '');
  const modules = await readModules({
    getModuleIds: () => [file],
    getModuleInfo: () => ({ code: '', importedIds: [], dynamicallyImportedIds: [] }),
  });
  expect(modules.get(file).isPure).toBe(isPure);
});
