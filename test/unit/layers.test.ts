// @vitest-environment node
import { expect, test } from 'vitest';
import { checkImport } from '../../scripts/layers.mjs';

test.each([
  ['addons/new/panel/a.tsx', '../../api/addon.ts'],
  ['addons/new/a.ts', '../overlay/reveal.ts'],
  ['addons/new/a.ts', './panel/b.ts'],
  ['addons/built-in-addons.ts', '../addons/new/addon.ts'],
  ['hosts/new/a.ts', '../built-in-addons.ts'],
  ['hosts/new/node/a.ts', 'node:fs'],
  ['examples/a.ts', 'previewkit/actions'],
])('%s may import %s', (file, specifier) => {
  expect(checkImport(file, specifier)).toBeUndefined();
});

test.each([
  ['addons/new/a.ts', '../actions/index.ts', 'addons/new may not import addons/actions'],
  ['addons/actions/log/a.ts', '../../new/a.ts', 'may not import addons/new'],
  ['addons/api/a.ts', '../new/a.ts', 'may not import addons/new'],
  ['addons/new/a.ts', '../../stories/preview.ts', 'may not import hosts/stories'],
  ['hosts/new/a.ts', '../page/mount.ts', 'may not import hosts/page'],
  ['hosts/stories/a.ts', '../shell/panels.tsx', 'may not import hosts/shell'],
  ['channel/a.ts', '../test/support/runs.ts', 'may not import test'],
  ['addons/api/preview/a.ts', 'react', 'never imports React'],
  ['hosts/workbench/preview/a.ts', '../node/bin.ts', 'never imports Node code'],
  ['addons/new/a.ts', 'node:fs', 'node/ folder'],
  ['hosts/page/a.ts', 'previewkit/channel', 'by their path'],
  ['examples/a.ts', '../channel/index.ts', 'public entries alone'],
])('%s may not import %s', (file, specifier, reason) => {
  expect(checkImport(file, specifier)).toContain(reason);
});
