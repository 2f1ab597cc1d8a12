import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findNode22 } from '../../scripts/programs.mjs';
import { useBrowser } from '../support/browser-session.mjs';
import { createOutsideProject } from '../support/outside-project.mjs';
import { previewOf } from '../support/workbench.mjs';

const open = useBrowser();
const STORYBOOK = 'node_modules/storybook/dist/bin/dispatcher.js';
const PREVIEWKIT = 'node_modules/previewkit/dist/cli/bin.js';
/** In a handler's body, and in a file that only a handler imports. */
const SERVER_TEXTS = ['The greenhouse has no such plant', 'greenhouse ledger'];

let project;
const node = (...args) => project.exec(findNode22(), args);

function readAll(dir) {
  return readdirSync(join(project.dir, dir), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8'))
    .join('\n');
}

/** Shows a story alone, and returns how it ended. */
async function show(url, id) {
  const { page, problems } = await open(`${url}iframe.html?id=${id}`);
  await page.waitForFunction(
    () => globalThis.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished',
  );
  return { problems, text: () => page.locator('#storybook-root').textContent() };
}

beforeAll(async () => {
  project = createOutsideProject();
  project.copy('examples/tanstack', '.');
  project.copy('test/interop/tanstack/.storybook', '.parity');
  project.copy('test/interop/tanstack/parity', 'parity');
  await project.exec('npm', ['pkg', 'delete', 'devDependencies.previewkit']);
  await project.installPacked('tanstack', '@storybook/tanstack-react@^11');
});
afterAll(() => project.remove());

describe('the example', () => {
  const TEXTS = {
    'plant-list--all': 'GreenhouseAll plantsBoston fernAloe vera',
    'plant-list--for-shade': 'GreenhousePlants for shadeBoston fern',
    'plant-list--opens-a-plant': 'GreenhouseAll plantsBoston fernAloe vera',
    'plant-page--watered': 'GreenhouseSigned in as guestBoston fernShade, watered 3 timesWater it',
    'plant-page--unknown': 'GreenhouseSigned in as guestWe do not grow that plant',
    'plant-page--signed-out': 'GreenhouseMembers onlySign in as a guest',
    'plant-page--with-overrides':
      'GreenhouseSigned in as head gardenerAloe veraFull sun, watered 40 timesWater it',
  };
  async function expectStories(url) {
    for (const [id, expected] of Object.entries(TEXTS)) {
      const { text, problems } = await show(url, id);
      expect([id, await text(), problems]).toEqual([id, expected, []]);
    }
  }

  test('is a Start app that builds and passes its type check', async () => {
    await node('node_modules/vite/bin/vite.js', 'build');
    for (const text of SERVER_TEXTS) expect(readAll('dist/server')).toContain(text);
    await project.exec('npx', ['tsc']);
  });

  test('builds a site without server code, even in its source maps', async () => {
    const config = readFileSync(join(project.dir, 'vite.config.ts'), 'utf8');
    project.write(
      'vite.config.ts',
      config.replace('plugins:', 'build: { sourcemap: true }, plugins:'),
    );
    await node(PREVIEWKIT, 'build', '-o', 'site');
    const site = readAll('site');
    expect(site).toContain('function PlantPage() {');
    for (const text of SERVER_TEXTS) expect(site).not.toContain(text);
    await expectStories(await project.serve('site'));
  });

  test('runs in dev, and logs navigation and server calls', async () => {
    const url = await project.start(findNode22(), [PREVIEWKIT, 'dev', '-p', '0']);
    await expectStories(url);
    const { page } = await open(`${url}?path=/story/plant-list--all`);
    await page.getByRole('tab', { name: /^Actions/ }).click();
    await previewOf(page).getByRole('link', { name: 'Aloe vera' }).click();
    await expect
      .poll(() => page.getByRole('tabpanel').innerText())
      .toMatch(/listPlants[\s\S]*navigate[\s\S]*\/plants\/\$plantId/);
  });
});

test("stories for Storybook's framework end where they do in Storybook", {
  timeout: 300_000,
}, async () => {
  await node(STORYBOOK, 'build', '--quiet', '--preview-only', '-c', '.parity', '-o', 'theirs');
  await node(PREVIEWKIT, 'build', '-c', '.parity', '-o', 'ours');
  const [theirs, ours] = [await project.serve('theirs'), await project.serve('ours')];
  const ids = Object.keys(JSON.parse(readFileSync(join(project.dir, 'theirs/index.json'))).entries);
  expect(ids).toHaveLength(13);
  for (const id of ids) {
    const [expected, actual] = [await show(theirs, id), await show(ours, id)];
    expect.soft(await expected.text(), id).not.toBe('');
    expect.soft(await actual.text(), id).toBe(await expected.text());
    expect.soft(actual.problems, id).toEqual([]);
  }
});
