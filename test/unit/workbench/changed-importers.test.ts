import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import * as vite from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { compilesPlainly } from '../../../hosts/vitest/node/changed/compiles-plainly.ts';
import { selectImporters } from '../../../hosts/vitest/node/changed/select-importers.ts';
import { createImportReader } from '../../../hosts/vitest/node/imports/create-import-reader.ts';
import { tracePages } from '../../../hosts/vitest/node/imports/trace-pages.ts';
import type { Project } from '../../../server/project/read-project.ts';
import { toPosix, toRealPath } from '../../../server/system/paths.ts';

type Files = Record<string, string>;

const STORIES = Array.from({ length: 20 }, (_, at) => `${at}.stories.js`);

const FILES: Files = {
  'package.json': '{}',
  'node_modules/kit/package.json': '{ "name": "kit", "main": "index.js" }',
  'node_modules/kit/index.js': '',
  'preview.js': "import './theme.css';",
  'theme.css': '@import url("kit/reset.css");',
  ...Object.fromEntries(STORIES.map((name) => [name, "import 'kit'; import './shared.js';"])),
  'shared.js': '',
  '0.stories.js': "import './card.js';",
  'card.js':
    "import './card.css'; import './logo.png'; export const load = () => import('./late.js');",
  'card.css': '',
  'logo.png': '',
  'late.js': '',
};

function createProject(more: Files = {}, fields: object = {}) {
  const dir = toPosix(toRealPath(mkdtempSync(join(tmpdir(), 'importers-'))));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  for (const [name, text] of Object.entries({ ...FILES, ...more })) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), text);
  }
  return {
    vite,
    viteRoot: dir,
    previewFile: `${dir}/preview.js`,
    annotationFiles: [],
    previewSetup: { mocks: [] },
    previewHead: '',
    previewBody: '',
    framework: { createPlugins: () => [], leftOutPlugins: [] },
    ...fields,
  } as unknown as Project;
}

async function select(edited: string, more?: Files, fields?: object) {
  const project = createProject(more, fields);
  const root = project.viteRoot;
  const config = await vite.resolveConfig({ root, configFile: false }, 'serve');
  const stories = STORIES.map((name) => `${root}/${name}`);
  const trace = await tracePages(project, createImportReader(project, config), stories);
  const selected = selectImporters(trace, stories, [`${root}/${edited}`]);
  return selected?.map((file) => Number.parseInt(file.slice(root.length + 1), 10));
}

test.each(['0.stories.js', 'card.js', 'card.css', 'late.js'])(
  'an edit to %s selects the story file that imports it',
  async (file) => expect(await select(file)).toEqual([0]),
);

test.each<[string, string, Files]>([
  ['a glob', 'late.js', { '1.stories.js': "import.meta.glob('./l*.js');" }],
  ["a plugin's module", 'late.js', { '1.stories.js': "import 'virtual:routes';" }],
  [
    'a computed address',
    'late.js',
    { '1.stories.js': 'new URL(`./` + name + `.js`, import.meta.url);' },
  ],
  ['a macro', 'late.js', { '1.stories.js': "import 'kit/macro';" }],
  ['a syntax error', 'late.js', { '1.stories.js': 'import {' }],
  ...[
    '@import "./card.css";',
    '@import url(card.css);',
    '@import "kit/a.css", "card.css";',
    ".a { composes: b from './card.css'; }",
    "@value gap from './card.css';",
  ].map((css): [string, string, Files] => [
    css,
    'card.css',
    { '1.stories.js': "import './own.css';", 'own.css': css },
  ]),
])('a story file is also selected for %s', async (_what, edited, files) => {
  expect(await select(edited, files)).toEqual([0, 1]);
});

test.each<[string, string, Files?, object?]>([
  ['many story files', 'shared.js'],
  ['the preview', 'theme.css'],
  ['no import', 'README.md'],
  ['an image, which a stylesheet may name too', 'logo.png'],
  ["the preview's stylesheet", 'card.css', { 'theme.css': '@import "./card.css";' }],
  [
    'a mock',
    'late.js',
    { '__mocks__/shared.js': "import '../late.js';" },
    { previewSetup: { mocks: [{ specifier: './shared.js' }] } },
  ],
])('an edit that may reach %s is left to the builds', async (_what, edited, files, fields) => {
  expect(await select(edited, files, fields)).toBeUndefined();
});

test.each<[boolean, vite.UserConfig, Files?, object?]>([
  [true, { plugins: [{ name: 'vite:react-babel' }, { name: 'vite:dts' }] }],
  [true, {}, {}, { previewHead: '<link rel="stylesheet" href="https://fonts.test/a.css">' }],
  [false, {}, {}, { previewHead: '<script type="module" src="/late.js"></script>' }],
  [false, { plugins: [{ name: '@tailwindcss/vite:scan' }] }],
  [false, { css: { preprocessorOptions: { scss: { additionalData: '@use "vars";' } } } }],
  [true, { resolve: { alias: { '@': '/' } } }],
  [false, { resolve: { alias: { kit: './late.js' } } }],
  [false, {}, { 'postcss.config.js': '' }],
  [false, {}, { 'package.json': '{ "postcss": {} }' }],
])('compiling plainly is %s for %j, %j and %j', async (isPlain, config, files, fields) => {
  expect(await compilesPlainly(createProject(files, fields), config)).toBe(isPlain);
});
