// @vitest-environment node
import { expect, test } from 'vitest';
import { checkImport, findFolderCycles, findPathsToReact } from '../../scripts/layers.mjs';

test.each([
  ['addons/new/panel/a.tsx', '../../api/addon.ts'],
  ['addons/new/a.ts', '../overlay/reveal.ts'],
  ['addons/new/a.ts', './panel/b.ts'],
  ['addons/built-in-addons.ts', './new/addon.ts'],
  ['hosts/new/a.ts', '../../addons/built-in-addons.ts'],
  ['features/new/a.ts', '../../frameworks/node/load-project.ts'],
  ['server/new/a.ts', 'node:fs'],
  ['hosts/new/node/a.ts', 'node:fs'],
  ['examples/a.ts', 'previewkit/actions'],
])('%s may import %s', (file, specifier) => {
  expect(checkImport(file, specifier)).toBeUndefined();
});

test.each([
  ['addons/new/a.ts', '../actions/index.ts', 'addons/new may not import addons/actions'],
  ['addons/actions/log/a.ts', '../../new/a.ts', 'may not import addons/new'],
  ['addons/api/a.ts', '../new/a.ts', 'may not import addons/new'],
  ['addons/new/a.ts', '../../stories/preview.ts', 'may not import stories'],
  ['addons/new/a.ts', '../built-in-addons.ts', 'a list of addons'],
  ['server/vite/a.ts', '../../frameworks/react/node/b.ts', 'may not import frameworks'],
  ['features/new/a.ts', '../../cli/options.ts', 'may not import cli'],
  ['stories/a.ts', '../frameworks/react/renderer.tsx', 'may not import frameworks'],
  ['stories/page/a.ts', 'react-dom/client', 'never imports React'],
  ['hosts/page/a.ts', '../../server/system/paths.ts', 'never imports Node code'],
  ['channel/a.ts', '../test/support/runs.ts', 'may not import test'],
  ['addons/api/preview/a.ts', 'react', 'never imports React'],
  ['hosts/workbench/preview/a.ts', '../node/bin.ts', 'never imports Node code'],
  ['addons/new/a.ts', 'node:fs', 'node/ folder'],
  ['hosts/page/a.ts', 'previewkit/channel', 'by their path'],
  ['examples/a.ts', '../channel/index.ts', 'public entries alone'],
])('%s may not import %s', (file, specifier, reason) => {
  expect(checkImport(file, specifier)).toContain(reason);
});

test.each([
  ['each other', ['s/a/1.ts s/b/1.ts', 's/b/2.ts s/a/2.ts'], 2],
  ['each other from deep inside', ['s/t/a/x/1.ts s/t/b/1.ts', 's/t/b/y/2.ts s/t/a/2.ts'], 2],
  [
    'in a ring',
    ['s/a/1.ts s/b/1.ts', 's/b/2.ts s/c/1.ts', 's/c/2.ts s/a/2.ts', 's/a/1.ts s/d/1.ts'],
    3,
  ],
  ['one way', ['s/a/1.ts s/b/1.ts', 's/b/1.ts s/c/1.ts', 's/a/1.ts s/c/1.ts'], 0],
  ['their own parts', ['s/a/1.ts s/a/x/1.ts', 's/a/x/2.ts s/a/2.ts'], 0],
])('the imports to blame where folders import %s', (_how, imports, count) => {
  expect(findFolderCycles(imports.map((each) => each.split(' ')))).toHaveLength(count);
});

test('React is found behind other files', () => {
  const viaManager = ['stories/a.ts', 'addons/api/manager/index.ts'];
  expect(
    findPathsToReact([
      viaManager,
      ['stories/b.ts', 'addons/api/manager/store.ts'],
      ['addons/api/manager/index.ts', 'addons/api/manager/hooks.ts'],
      ['addons/api/manager/hooks.ts', 'react'],
    ]),
  ).toEqual([viaManager]);
});
