import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createAppCommands } from '../support/app-commands.mjs';
import { useBrowser } from '../support/browser-session.mjs';
import { createOutsideProject } from '../support/outside-project.mjs';

const open = useBrowser();
const project = createOutsideProject();
const commands = createAppCommands(project.dir);
const LOOPBACK = ['--host', '127.0.0.1'];

const VITE = { dev: ['vite', ...LOOPBACK], build: ['vite', 'build'], output: 'dist' };
/** An effect logs the state that a click changes. Had logging subscribed it, it would run again. */
const ONE_EFFECT = ['effect({count: 0})'];
const APPS = [
  { app: 'react', ...VITE },
  { app: 'vue', ...VITE },
  { app: 'lit', ...VITE },
  { app: 'svelte', ...VITE, effects: ONE_EFFECT },
  { app: 'sveltekit', ...VITE, output: '.svelte-kit/output', effects: ONE_EFFECT },
  {
    app: 'react-router',
    dev: ['react-router', 'dev', ...LOOPBACK],
    build: ['react-router', 'build'],
    output: 'build',
  },
  {
    app: 'nuxt',
    dev: ['nuxt', 'dev', '--no-fork', ...LOOPBACK],
    build: ['nuxt', 'build'],
    output: '.output',
  },
  { app: 'astro', dev: ['astro', 'dev', ...LOOPBACK], build: ['astro', 'build'], output: 'dist' },
  {
    app: 'next',
    dev: ['next', 'dev', '--hostname', '127.0.0.1'],
    build: ['next', 'build'],
    output: ['.next/static', '.next/server'],
  },
];

beforeAll(async () => {
  // The apps share their packages. `workspaces` in package.json lets Vite serve those.
  project.copy('test/interop/frameworks', '.');
  await project.installPacked('frameworks');
});
afterAll(() => project.remove());

describe.each(APPS)('$app', ({ app, dev, build, output, effects = [] }) => {
  test('has the tools in development, and no warning', async () => {
    const { page, problems } = await open(await commands.serve(app, dev));
    const log = page.getByRole('region', { name: 'Actions' });
    // A click counts once the app has hydrated, and a first run reloads as Vite finds packages.
    const clickAndRead = async () => {
      await page.getByRole('button', { name: 'Count' }).click();
      return [
        await page.getByRole('button', { name: 'Count' }).textContent(),
        await log.textContent(),
      ];
    };
    await expect
      .poll(clickAndRead, { timeout: 90_000, interval: 500 })
      .toEqual([
        expect.stringMatching(/Count [1-9]/),
        expect.stringContaining('clicked("button")'),
      ]);
    expect((await log.textContent()).match(/effect\(.*?\)/g) ?? []).toEqual(effects);
    expect(await page.locator('previewkit-dock').count()).toBe(1);
    expect(problems.filter((text) => !text.includes('Lit is in dev mode'))).toEqual([]);
  });

  test('has nothing of ours in a production build', async () => {
    await commands.run(app, build);
    const list = (dir) =>
      readdirSync(join(project.dir, app, dir), { recursive: true, withFileTypes: true });
    const texts = [output]
      .flat()
      .flatMap(list)
      // A source map holds the app's own text, with the imports that the build has dropped.
      .filter((entry) => entry.isFile() && !entry.name.endsWith('.map'))
      .map((file) => [file.name, readFileSync(join(file.parentPath, file.name), 'utf8')]);
    const filesWith = (word) =>
      texts
        .filter(([, text]) => text.replaceAll(basename(project.dir), '').includes(word))
        .map(([name]) => name);
    expect(filesWith('Count')).not.toEqual([]);
    expect(filesWith('previewkit')).toEqual([]);
  });
});
