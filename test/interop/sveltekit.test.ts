// SvelteKit 2, with the oldest Svelte and Vite that we run. The conformance suite has the newest.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { useBrowser } from '../support/browser-session.mjs';
import { createOutsideProject } from '../support/outside-project.mjs';

const open = useBrowser();
const PREVIEWKIT = 'node_modules/previewkit/dist/cli/bin.js';
const SECRET = 'the greenhouse key';

let project;

beforeAll(async () => {
  project = createOutsideProject();
  project.copy('test/interop/sveltekit', '.');
  project.write('.env', `PUBLIC_NAME=Fern\nAPI_KEY="${SECRET}"\n`);
  await project.installPacked('sveltekit');
});
afterAll(() => project.remove());

const serve = {
  dev: () => project.start(process.execPath, [PREVIEWKIT, 'dev', '--port', '0']),
  async build() {
    await project.exec(process.execPath, [PREVIEWKIT, 'build', '-o', 'site']);
    return project.serve('site');
  },
};

test.each(['dev', 'build'])(
  '%s: a fresh checkout has its public variables and static files, and no private value',
  async (command) => {
    const url = await serve[command]();
    const { page, problems } = await open();
    const bodies = [];
    page.on('response', (response) => bodies.push(response.text().catch(() => '')));
    await page.goto(`${url}iframe.html?id=settings--basic`);
    await expect
      .poll(() => page.locator('#storybook-root p').allTextContents())
      .toEqual(['true Fern Fern ["",null]']);
    await expect.poll(() => page.locator('img').evaluate((image) => image.naturalWidth)).toBe(12);
    expect((await Promise.all(bodies)).filter((text) => text.includes(SECRET))).toEqual([]);
    await page.goto(`${url}iframe.html?id=greeting--basic`);
    await expect
      .poll(() => page.locator('#storybook-root h1').allTextContents())
      .toEqual(['Picked, Ada']);
    expect(problems).toEqual([]);
  },
  180_000,
);

test('portable stories run in the Vitest of a project that has no Storybook', async () => {
  const args = [
    'node_modules/vitest/vitest.mjs',
    'run',
    '-c',
    'portable.config.js',
    '--reporter=json',
  ];
  const output = await project.exec(process.execPath, args);
  expect(JSON.parse(output.slice(output.indexOf('{"')))).toMatchObject({
    success: true,
    numPassedTests: 3,
  });
});
