import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { root } from '../../scripts/run.mjs';
import { canvasText, noticeText, panelText, poll, storyText } from '../e2e/workbench/project.mjs';
import { useBrowser } from '../support/browser-session.mjs';
import { MOCKED_TEXT, MOCKING_PROJECT } from '../support/mocking-project.mjs';
import { createOutsideProject } from '../support/outside-project.mjs';
import { previewOf } from '../support/workbench.mjs';
import { createFiles, SETUPS } from './workbench-setups.mjs';

const open = useBrowser();
const tools = createOutsideProject();
const CRASHES_LATER = `import { useEffect } from 'react';
  export function Button() {
    useEffect(() => void setTimeout(() => Promise.reject(new Error('planted')), 50), []);
    return <p>broken</p>;
  }`;
let tarball;
let registry;

/** Each package manager's script, and its arguments that add a package and that run our command. */
const MANAGERS = {
  npm: () => ({ add: ['npm', 'install', '-D', '--ignore-scripts', tarball], run: ['npx', '--no'] }),
  pnpm: () => fromTools('pnpm/bin/pnpm.cjs', [tarball], ['exec']),
  'Yarn 1': () =>
    fromTools('yarn/bin/yarn.js', [
      tarball,
      '--ignore-scripts',
      // A package that Storybook 8 depends on now asks for Node 22, though only the browser runs it.
      '--ignore-engines',
      '--registry',
      registry,
      '--cache-folder',
      join(tools.dir, 'yarn-cache'),
    ]),
  "Yarn 4 with Plug'n'Play": () =>
    fromTools('@yarnpkg/cli-dist/bin/yarn.js', [`previewkit@${tarball}`]),
};

function fromTools(script, add, run = []) {
  const start = [process.execPath, join(tools.dir, 'node_modules', script)];
  return { add: [...start, 'add', '-D', ...add], run: [...start, ...run] };
}

beforeAll(async () => {
  tools.write('package.json', '{}');
  const managers = ['pnpm@10', 'yarn@1', '@yarnpkg/cli-dist@4'];
  await tools.install('package-managers', ...managers);
  const packed = await tools.exec('npm', ['pack', root, '--ignore-scripts', '--silent']);
  tarball = join(tools.dir, packed.trim().split('\n').at(-1));
  registry = (await tools.exec('npm', ['config', 'get', 'registry'])).trim();
});
afterAll(() => tools.remove());

describe.each(SETUPS)('$name, installed by $manager', (setup) => {
  const project = createOutsideProject();
  const urls = {};
  let startDev;
  const write = (files) => {
    for (const [path, text] of Object.entries(files)) project.write(path, text);
  };

  beforeAll(async () => {
    const { add, run } = MANAGERS[setup.manager]();
    write({
      'package.json': JSON.stringify({ type: 'module', devDependencies: setup.packages }),
      '.yarnrc.yml': `npmRegistryServer: ${registry}\nenableTelemetry: false\nenableImmutableInstalls: false`,
    });
    const lockfile =
      { npm: 'package-lock.json', pnpm: 'pnpm-lock.yaml' }[setup.manager] ?? 'yarn.lock';
    const name = `workbench vite ${Number.parseInt(setup.packages.vite.replace('~', ''), 10)}`;
    await project.locked(name, lockfile, () => project.exec(add[0], add.slice(1)));
    write({ ...(setup.mocks && MOCKING_PROJECT), ...createFiles(setup) });
    const [command, ...args] = [...run, 'previewkit'];
    await project.exec(command, [...args, 'build', '-o', 'site']);
    urls.build = await project.serve('site');
    startDev = () => project.start(command, [...args, 'dev', '--port', '0']);
    urls.dev = await startDev();
  });
  afterAll(() => project.remove());

  test.each(['build', 'dev'])('shows, plays and logs a story in %s', async (where) => {
    const { page, problems } = await open(`${urls[where]}?path=/story/button--plays`);
    await canvasText(page).toMatch(setup.versions);
    await panelText(page).toMatch(/onClick[\s\S]*pressed/);
    await noticeText(page).toBe('');
    if (setup.addons) {
      const preview = previewOf(page);
      expect(await preview.locator('html').getAttribute('class')).toContain('night');
      await page.goto(`${urls[where]}iframe.html?id=addons--hovered`);
      await poll(() => page.locator('a').evaluate((a) => getComputedStyle(a).color)).toBe(
        'rgb(1, 2, 3)',
      );
    }
    if (setup.mocks) {
      await page.goto(`${urls[where]}iframe.html?id=mocks--all`);
      await storyText(page).toBe(MOCKED_TEXT);
    }
    expect(problems.filter((text) => /previewkit|Error/.test(text))).toEqual([]);
  });

  test('dev follows edits, and names a broken file', async () => {
    const { page } = await open(`${urls.dev}?path=/story/button--plain`);
    await canvasText(page).toContain('React');
    write({ 'src/button.js': 'export const Button = () => <p>edited</p>;' });
    await canvasText(page).toBe('edited');
    write({ 'src/button.js': CRASHES_LATER });
    await noticeText(page).toContain('planted');
    write({ 'src/button.js': 'export const Button = () => <p>mended</p>;' });
    await canvasText(page).toBe('mended');
    await noticeText(page).toBe('');
    write({ 'src/button.js': 'export const Button = () => <p>edited</b>;' });
    await noticeText(page).toMatch(/src\/button\.js/);
  });

  test('dev restarts on the same port when .env changes, and the page comes back', async () => {
    write({
      'src/button.js': 'export const Button = () => <p>{import.meta.env.VITE_WORD ?? "unset"}</p>;',
    });
    const { page } = await open(`${urls.dev}?path=/story/button--plain`);
    await canvasText(page).toBe('unset');
    write({ '.env': 'VITE_WORD=set' });
    await canvasText(page).toBe('set');
  });

  test('a second dev server uses what the first has kept, and follows edits', async () => {
    const counter = (word) => `import { useState } from 'react';
      export function Counter() {
        const [count, setCount] = useState(0);
        return <button onClick={() => setCount(count + 1)}>${word} {count}</button>;
      }`;
    write({
      'src/counter.jsx': counter('kept'),
      'src/counter.stories.tsx': `import { Counter } from './counter.jsx';
        export default { title: 'Counter', component: Counter };
        export const Plain = {};`,
    });
    const path = '?path=/story/counter--plain';
    await canvasText((await open(urls.dev + path)).page).toBe('kept 0');
    const stamp = () =>
      globSync('node_modules/.cache/previewkit/*/{babel,deps}/*', { cwd: project.dir, dot: true })
        .sort()
        .map((file) => `${file} ${statSync(join(project.dir, file)).mtimeMs}`);
    const before = stamp();
    expect(before.join()).toContain(setup.keepsBabel ? '/babel/' : '/deps/');

    const { page } = await open((await startDev()) + path);
    await canvasText(page).toBe('kept 0');
    expect(stamp()).toEqual(before);
    await previewOf(page).getByRole('button').click();
    write({ 'src/counter.jsx': counter('edited') });
    await canvasText(page).toBe(`edited ${setup.packages['@vitejs/plugin-react'] ? 1 : 0}`);
  });

  if (setup.hasHostCheck !== false)
    test('dev refuses an unknown host', async () => {
      const [response] = await once(
        get(`${urls.dev}index.json`, { headers: { host: 'other.test' } }),
        'response',
      );
      expect(response.resume().statusCode).toBe(403);
    });

  if (setup.manager === 'npm') {
    test('the server ends when npx is told to', async () => {
      const npx = spawn('npx', ['--no', 'previewkit', 'dev', '--port', '0'], { cwd: project.dir });
      let output = '';
      npx.stdout.on('data', (text) => {
        output += text;
      });
      await poll(() => output).toMatch(/Workbench: \S+\n/);
      const answers = () =>
        fetch(/Workbench: (\S+)/.exec(output)[1]).then(
          () => true,
          () => false,
        );
      expect(await answers()).toBe(true);
      npx.kill('SIGTERM');
      await poll(answers).toBe(false);
    });
  }
});
