import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { previewOf, spawnCommand, startWorkbench } from '../../support/workbench.mjs';
import { createProject, poll, row } from './project.mjs';

const FILES = {
  'package.json': '{ "type": "module", "scripts": { "build-storybook": "previewkit build" } }',
  '.gitignore': 'node_modules',
  '.storybook/main.js': "export default { stories: ['../src/*.stories.jsx', '../src/*.mdx'] };",
  '.storybook/preview.js': `if (location.search.includes('broken')) throw new Error('no tokens');
    export default { initialGlobals: { tone: 'calm' } };`,
  'src/intro.mdx': '# Intro',
  'src/lamp.stories.jsx': `export default { title: 'Lamp', tags: ['autodocs'] };
    export const Lit = { args: { text: 'lit' }, render: ({ text }, { globals }) => text + ' ' + globals.tone };`,
  'storybook-static/iframe.html': "Storybook's",
  'storybook-static/sb-manager/runtime.js': '',
  'storybook-static/assets/iframe-AbCd1234.js': '',
  'storybook-static/CNAME': 'kept',
};

const open = useBrowser();
let project;
let server;

beforeAll(async () => {
  project = createProject(FILES);
  const args = ['-h', '127.0.0.1', '--ci', '--no-open', '--quiet', '--disable-telemetry'];
  server = await startWorkbench({ cwd: project.dir, args });
});
afterAll(async () => {
  await server?.close();
  project.remove();
});

test("a script that was Storybook's build replaces its site, and takes its flags", async () => {
  const { exited, output } = spawnCommand(['build', '--test', '--quiet', '--stats-json'], {
    cwd: project.dir,
    env: { npm_lifecycle_event: 'build-storybook' },
  });
  expect(await exited, output()).toBe(0);
  expect(output()).toContain('Wrote storybook-static');
  expect(output()).not.toContain('Bundling');
  const site = join(project.dir, 'storybook-static');
  const read = (name) => JSON.parse(readFileSync(join(site, name), 'utf8'));
  expect(Object.keys(read('index.json').entries)).toEqual(['lamp--lit']);
  expect(read('preview-stats.json').modules).toContainEqual({
    id: './src/lamp.stories.jsx',
    name: './src/lamp.stories.jsx',
    reasons: [{ moduleName: '/virtual:/@storybook/builder-vite/storybook-stories.js' }],
  });
  const earlier = ['sb-manager/runtime.js', 'assets/iframe-AbCd1234.js', 'CNAME'];
  expect(earlier.filter((path) => existsSync(join(site, path)))).toEqual(['CNAME']);
});

test("the frame's own address follows to a docs page", async () => {
  const { page } = await open(server.storyUrl('lamp--lit'));
  await previewOf(page).getByText('lit calm').waitFor();
  await row(page, 'Docs').click();
  const readQuery = () => Object.fromEntries(new URL(page.frames()[1].url()).searchParams);
  await poll(readQuery).toMatchObject({ id: 'lamp--docs', viewMode: 'docs' });
});

test("events that a tool sends straight after the page's load are heard", async () => {
  const { page } = await open(`${server.url}iframe.html`);
  await page.evaluate(() => {
    const { channel } = globalThis.__STORYBOOK_PREVIEW__;
    channel.emit('setCurrentStory', { storyId: 'lamp--lit' });
    channel.emit('updateQueryParams', { user: 'ada' });
    channel.emit('updateGlobals', { globals: { tone: 'loud' } });
    channel.emit('updateStoryArgs', { storyId: 'lamp--lit', updatedArgs: { text: 'dim' } });
  });
  await poll(() => page.locator('#storybook-root').innerText()).toBe('dim loud');
  expect(page.url()).toContain('user=ada');
  const missing = await page.evaluate(() => {
    const { channel } = globalThis.__STORYBOOK_PREVIEW__;
    channel.emit('setCurrentStory', { storyId: 'lamp--gone' });
    return new Promise((resolve) => channel.once('storyMissing', resolve));
  });
  expect(missing).toBe('lamp--gone');
});

test('a tool is told why the preview file fails, and does not wait for ever', async () => {
  const { page } = await open(`${server.url}iframe.html?broken`);
  const causes = await page.evaluate(async () => {
    const { ready, channel } = globalThis.__STORYBOOK_PREVIEW__;
    const threw = new Promise((resolve) => channel.once('storyThrewException', resolve));
    channel.emit('setCurrentStory', { storyId: 'lamp--lit' });
    return [
      (await ready().catch((error) => error)).message,
      (await threw).message,
      document.querySelector('.sb-show-errordisplay #error-message').textContent,
    ];
  });
  expect(causes).toEqual(Array(3).fill(expect.stringContaining('no tokens')));
});
