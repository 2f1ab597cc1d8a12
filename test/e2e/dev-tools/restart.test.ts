import { readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { findFreePort } from '../../../cli/find-free-port.ts';
import { launchBrowser } from '../../../scripts/browser.mjs';
import { previewOf, spawnCommand } from '../../support/workbench.mjs';
import { canvasText, createProject, packageFiles, poll, rowNames } from '../workbench/project.mjs';

const card = (word) => `import { useState } from 'react';
import { kit } from 'kit';
import seen from 'virtual:seen';
import './card.css';
type Count = number;
export function Card() {
  const [count, setCount] = useState<Count>(0);
  const { VITE_FILE, VITE_SHELL } = import.meta.env;
  const words = ['${word}', kit, CONFIG, VITE_FILE, VITE_SHELL, 'PLUGIN', seen, count];
  return <button onClick={() => setCount(count + 1)}>{words.join(' ')}</button>;
}`;

const stories = (name) => `import { Card } from './card.tsx';
export default { title: 'Card', component: Card };
export const Plain = { name: '${name}' };`;

/** Its plugin reads a file and a variable that Vite knows nothing of, and remembers what it compiled. */
const config = (word) => `import { readFileSync } from 'node:fs';
import react from '@vitejs/plugin-react';
let seen = 'unseen';
export default {
  experimental: { bundledDev: true },
  define: { CONFIG: '"${word}"' },
  plugins: [react(), {
    name: 'own',
    resolveId: (id) => (id === 'virtual:seen' ? '\\0seen' : undefined),
    load: (id) => (id === '\\0seen' ? \`export default '\${seen}'\` : undefined),
    transform(code, id) {
      if (!id.endsWith('/card.tsx')) return;
      seen = 'seen';
      const words = readFileSync('words.txt', 'utf8') + ' ' + process.env.HIDDEN;
      return { code: code.replace('PLUGIN', words), map: null };
    },
  }],
};`;

const ADDON = `import { addons, types } from 'storybook/manager-api';
import { title } from 'addon-words';
addons.register('a', () => addons.add('a/panel', { type: types.PANEL, title, render: () => null }));`;

/** Every file has the same size in each version, and no package gets a new number. */
const createVersion = (number) => ({
  'src/card.tsx': card(`source${number}`),
  'src/card.css': `button { order: ${number} }`,
  'src/card.stories.tsx': stories(`Story${number}`),
  'src/intro.mdx': `import { Meta } from '@storybook/addon-docs/blocks';\n\n<Meta title="Page${number}" />`,
  'vite.config.js': config(`config${number}`),
  '.env': `VITE_FILE=file${number}`,
  'words.txt': `words${number}`,
});

const createPackages = (number) => ({
  'node_modules/kit/word.js': `export const kit = 'kit${number}';`,
  'node_modules/addon-words/index.js': `export const title = 'Panel${number}';`,
});

const project = createProject({
  ...packageFiles('kit', { 'index.js': "export * from './word.js';" }),
  ...packageFiles('addon-words', {}),
  ...packageFiles('addon-a', { 'manager.js': ADDON }),
  '.storybook/main.js':
    "export default { stories: ['../src/*.mdx', '../src/*.stories.tsx'], addons: ['addon-a'] };",
  ...createVersion(1),
  ...createPackages(1),
});
const cache = join(project.dir, 'node_modules/.cache/previewkit');
const listCache = (pattern) =>
  readdirSync(cache, { recursive: true, encoding: 'utf8' })
    .filter((name) => pattern.test(name.replaceAll('\\', '/')))
    .map((name) => join(cache, name))
    .filter((file) => statSync(file).isFile());
const KEPT = /\/(deps|index|addons)\//;
const stampCache = () => listCache(KEPT).map((file) => [file, statSync(file).mtimeMs]);

// One port and one context throughout, so that the browser's own cache has a part in each restart.
let browser;
let context;
let port;
let stop = async () => {};
beforeAll(async () => {
  browser = await launchBrowser();
  context = await browser.newContext();
  port = await findFreePort('127.0.0.1');
});
afterEach(() => stop());
afterAll(async () => {
  await browser?.close();
  project.remove();
});

async function restart(number) {
  await stop();
  const { child, output, exited } = spawnCommand(['dev', '--port', `${port}`, '--no-open'], {
    cwd: project.dir,
    env: { VITE_SHELL: `shell${number}`, HIDDEN: `hidden${number}` },
  });
  const page = await context.newPage();
  stop = async () => {
    await page.close();
    child.kill('SIGKILL');
    await exited;
  };
  await poll(output).toMatch(/Workbench: \S+\n/);
  await page.goto(`${/Workbench: (\S+)/.exec(output())?.[1]}?path=/story/card--plain`);
  return page;
}

/** Checks the first text that the story has, so that one which is stale for a moment fails too. */
async function expectVersion(page, n, ofPackages = n) {
  const button = previewOf(page).getByRole('button');
  expect(await button.textContent({ timeout: 50_000 })).toBe(
    `source${n} kit${ofPackages} config${n} file${n} shell${n} words${n} hidden${n} seen 0`,
  );
  expect(await button.evaluate((each) => getComputedStyle(each).order)).toBe(`${n}`);
  await rowNames(page).toEqual(expect.arrayContaining([`Page${n}`, `Story${n}`]));
  await poll(() => page.getByRole('tab').allTextContents()).toContain(`Panel${ofPackages}`);
}

test('a restart makes nothing anew, and has source maps and hot updates', async () => {
  await expectVersion(await restart(1), 1);
  const before = stampCache();
  const kinds = new Set(listCache(KEPT).map((file) => /(deps|index|addons)[\\/]/.exec(file)?.[1]));
  expect([...kinds].sort()).toEqual(['addons', 'deps', 'index']);
  const page = await restart(1);
  await expectVersion(page, 1);
  expect(stampCache()).toEqual(before);

  const code = await (await fetch(new URL('/src/card.tsx', page.url()))).text();
  const map = new TraceMap(atob(/sourceMappingURL=data:.*base64,(.*)/.exec(code)?.[1] ?? ''));
  const lines = code.split('\n');
  const at = lines.findIndex((line) => line.includes('const words'));
  const place = { line: at + 1, column: lines[at].indexOf('const') };
  expect(originalPositionFor(map, place)).toMatchObject({ source: 'card.tsx', line: 9 });

  await previewOf(page).getByRole('button').click();
  project.write({ 'src/card.tsx': card('edited') });
  await canvasText(page).toMatch(/^edited .* 1$/);
}, 150_000);

test('a restart shows edits to sources, the config, the environment and what a plugin reads', async () => {
  project.write(createVersion(2));
  await expectVersion(await restart(2), 2, 1);
});

test('a restart shows edits to packages that no lockfile tells of', async () => {
  project.write(createPackages(2));
  await expectVersion(await restart(2), 2);
});

test.each([
  ['is cut off', /./, (file) => truncateSync(file, statSync(file).size >> 1)],
  [
    'has a damaged package, and other text in our files',
    /\/deps\/kit\.js$|\/(index|addons)\//,
    (file) => {
      const text = readFileSync(file, 'utf8');
      writeFileSync(
        file,
        text.replace(/(kit|Story|Page|Panel)2/g, (_, word) => `${word}0`),
      );
    },
  ],
])('a restart mends a cache that %s', async (_name, pattern, damage) => {
  for (const file of listCache(pattern)) damage(file);
  // It has the sound files of the earlier starts.
  context = await browser.newContext();
  await expectVersion(await restart(2), 2);
});

test('an edit is followed that comes before the watcher has looked at the project', async () => {
  await stop();
  const { child, output, exited } = spawnCommand(['dev', '--port', '0', '--no-open'], {
    cwd: project.dir,
  });
  stop = async () => {
    child.kill();
    await exited;
  };
  await poll(output).toMatch(/Workbench: \S+\n/);
  const url = /Workbench: (\S+)/.exec(output())?.[1];
  const read = async (path) => (await fetch(url + path)).text();
  project.write({ 'src/.hidden.js': 'export default "before";' });
  expect(await read('src/.hidden.js')).toContain('before');
  project.write({
    'src/.hidden.js': 'export default "after";',
    'src/card.stories.tsx': stories('Renamed'),
    'src/late.stories.tsx': "export default { title: 'Late' }; export const A = {};",
    'src/intro.mdx': null,
  });
  await poll(() => read('src/.hidden.js')).toContain('after');
  await poll(async () =>
    Object.values(JSON.parse(await read('index.json')).entries).map(({ name }) => name),
  ).toEqual(['Renamed', 'A']);
});
