import { readdirSync, readFileSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { getBuiltFile } from '../../../server/system/own-package.ts';
import { spawnCommand } from '../../support/workbench.mjs';
import { packageFiles, useProject } from '../workbench/project.mjs';

const listFiles = (dir) =>
  readdirSync(dir, { recursive: true })
    .map((name) => join(dir, name))
    .filter((file) => statSync(file).isFile());

const toPackage = (name) =>
  packageFiles('sizes', { 'index.d.ts': `export interface Sizes { ${name}?: number }` });

test('a second build reads no prop types, and follows each kind of edit', async () => {
  const project = useProject({
    'vite.config.js': `export default {
      resolve: { alias: { '#tone': import.meta.dirname + '/src/' + process.env.TONE + '.ts' } },
    };`,
    'tsconfig.json': `{ "compilerOptions": { "strict": true, "lib": ["es5"], "types": [],
      "moduleResolution": "bundler" }, "include": ["src"] }`,
    ...toPackage('small'),
    'src/warm.ts': 'export interface Tone { warm: string }',
    'src/cold.ts': 'export interface Tone { cold: string }',
    'src/own.ts': 'export interface Own { first: string }',
    'src/a.tsx': `import type { Sizes } from 'sizes'; import type { Own } from './own';
      export const A = (props: Partial<Own> & Sizes) => null;`,
    'src/b.tsx': `import type { Tone } from '#tone'; export const B = (props: Tone) => null;`,
    'src/a.stories.tsx': `import { A } from './a'; export default { component: A }; export const One = {};`,
    'src/b.stories.tsx': `import { B } from './b'; export default { component: B }; export const One = {};`,
  });
  const cache = join(project.dir, 'node_modules/.cache/kept');
  const build = async (TONE) => {
    const env = { TONE, PREVIEWKIT_CACHE_DIR: cache };
    const { exited, output } = spawnCommand(['build', '-o', 'site'], { cwd: project.dir, env });
    expect(await exited, output()).toBe(0);
    const manifest = readFileSync(join(project.dir, 'site/manifests/components.json'), 'utf8');
    const { a, b } = JSON.parse(manifest).components;
    return [a, b].flatMap(({ reactDocgen }) => Object.keys(reactDocgen.props)).sort();
  };
  // Each reading is written there.
  const listReadings = () => listFiles(join(cache, 'docgen'));
  const stampReadings = () => listReadings().map((file) => [file, statSync(file).mtimeMs]);

  expect(await build('warm')).toEqual(['first', 'small', 'warm']);
  const stamps = stampReadings();
  expect(await build('warm')).toEqual(['first', 'small', 'warm']);
  expect(stampReadings()).toEqual(stamps);

  project.write({ 'src/own.ts': 'export interface Own { again: string }', ...toPackage('large') });
  expect(await build('cold')).toEqual(['again', 'cold', 'large']);
  for (const file of listReadings()) truncateSync(file, Math.floor(statSync(file).size / 2));
  expect(await build('cold')).toEqual(['again', 'cold', 'large']);
}, 180_000);

test("a site bundles our addons' panels only for a story that draws them", async () => {
  const story = 'export default {}; export const One = { render: () => null };';
  const project = useProject({ 'src/a.stories.jsx': story });
  const listPanels = async () => {
    const { code, output } = await project.run('build', '-o', 'site');
    expect(code, output).toBe(0);
    return readdirSync(join(project.dir, 'site/assets')).filter((name) => /^play-panel/.test(name));
  };
  expect(await listPanels()).toEqual([]);
  project.write({
    'src/a.stories.jsx': `import { renderPanel } from ${JSON.stringify(getBuiltFile('hosts/testing/index'))};
      ${story} One.play = () => renderPanel();`,
  });
  expect(await listPanels()).toHaveLength(1);
}, 180_000);
