// @vitest-environment node
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as vite from 'vite';
import { expect, test } from 'vitest';
import { findElement } from '../../../frameworks/web-components/manifest/find-element.ts';
import { toDocgen } from '../../../frameworks/web-components/manifest/to-docgen.ts';
import { runAnalyzer } from '../../../frameworks/web-components/node/analysis/run-analyzer.ts';
import { ElementSources } from '../../../frameworks/web-components/node/element-sources.ts';
import { findAnalyzer } from '../../../frameworks/web-components/node/find-analyzer.ts';
import { TagReader } from '../../../frameworks/web-components/node/tag-reader.ts';
import { toPosix } from '../../../server/system/paths.ts';
import { createService } from '../docgen/create-service.ts';
import { writeFiles } from '../workbench/write-files.ts';

const manifestWith = (slot) =>
  JSON.stringify({ modules: [{ declarations: [{ tagName: 'x-a', slots: [{ name: slot }] }] }] });

function createReader(files, main = {}) {
  const root = toPosix(writeFiles({ 'package.json': '{}', ...files }));
  const configDir = `${root}/.storybook`;
  const previewFile = files['.storybook/preview.js'] && `${configDir}/preview.js`;
  const warnings = [];
  const host = {
    cacheDir: `${root}/cache`,
    warn: (text) => warnings.includes(text) || warnings.push(text),
    watch() {},
  };
  const reader = new TagReader({ vite, root, viteRoot: root, configDir, previewFile, main }, host);
  const read = async () => (await reader.readTag('x-a', `${root}/a.stories.js`)).docgen;
  return { root, warnings, read, readSlot: async () => (await read())?.rows[0].name };
}

const naming = (customElementsManifest) => ({
  framework: { name: '@storybook/web-components-vite', options: { customElementsManifest } },
});

test('a manifest comes from main.*, package.json, the preview’s import or the root', async () => {
  const files = { 'custom-elements.json': `\uFEFF${manifestWith('root')}` };
  expect(await createReader(files).readSlot()).toBe('root-slot');
  files['.storybook/preview.js'] = "import all from './all.json'; setCustomElementsManifest(all);";
  files['.storybook/all.json'] = manifestWith('preview');
  expect(await createReader(files).readSlot()).toBe('preview-slot');
  files['package.json'] = '{ "customElements": "dist/a.json" }';
  files['dist/a.json'] = manifestWith('package');
  expect(await createReader(files).readSlot()).toBe('package-slot');
  files['b.json'] = manifestWith('main');
  expect(await createReader(files, naming(['../b.json'])).readSlot()).toBe('main-slot');
});

test('a manifest is followed, and its last sound version outlasts a broken one', async () => {
  const { root, warnings, readSlot } = createReader({}, naming('../a.json'));
  expect(await readSlot()).toBeUndefined();
  expect(warnings[0]).toContain('./a.json does not exist');
  writeFileSync(join(root, 'a.json'), manifestWith('first'));
  expect(await readSlot()).toBe('first-slot');
  writeFileSync(join(root, 'a.json'), '{ "modules": [');
  expect(await readSlot()).toBe('first-slot');
  expect(warnings.at(-1)).toContain('./a.json is not JSON');
});

test('with no manifest and no analyzer, one notice gives the command', async () => {
  const { read, warnings } = createReader({});
  expect([await read(), await read()]).toEqual([undefined, undefined]);
  expect(warnings).toEqual([
    expect.stringContaining('npm install --save-dev @custom-elements-manifest/analyzer'),
  ]);
});

test('only under Storybook 11 does a manifest on disk win over the preview’s', async () => {
  const isPreferred = async (version, main?) => {
    const files = {
      'package.json': '{ "customElements": "a.json" }',
      'a.json': manifestWith('a'),
      'node_modules/storybook/package.json': JSON.stringify({ version }),
    };
    return !!(await createReader(files, main).read()).isPreferred;
  };
  expect(await isPreferred('10.0.0')).toBe(false);
  expect(await isPreferred('11.0.0')).toBe(true);
  expect(await isPreferred('11.0.0', { features: { docgenServer: false } })).toBe(false);
});

test('the analyzer reads an element’s own files, with its aliases and its base class', async () => {
  const root = toPosix(
    writeFiles({
      'a.stories.js': "import './index.ts'; export default { component: 'x-a' };",
      'index.ts': "export * from './a.js'; export * from './other.js';",
      'other.ts': "customElements.define('x-other', class extends HTMLElement {});",
      'base.ts': `import { LitElement } from 'lit';
        export type Size = 's' /* small */ | 'm';
        export class Base extends LitElement { @property({ type: Boolean }) open = false; }`,
      'a.ts': `import { Base, type Size } from './base.js';
        @customElement('x-a') export class A extends Base { @property() size?: Size; }`,
    }),
  );
  const { service } = await createService(root);
  const files = await new ElementSources(vite, service.resolve).list('x-a', [
    `${root}/a.stories.js`,
  ]);
  expect(files).toEqual([`${root}/a.ts`, `${root}/base.ts`]);
  const manifest = await runAnalyzer({ analyzer: findAnalyzer(import.meta.dirname), files, root });
  const { rows } = toDocgen('x-a', findElement(manifest, 'x-a'));
  expect(rows.map(({ name, argType }) => [name, argType.type])).toEqual([
    ['size', { name: 'enum', value: ['s', 'm'] }],
    ['open', { name: 'boolean' }],
  ]);
});
