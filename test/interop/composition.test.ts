import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { root } from '../../scripts/run.mjs';
import { createProject, panelText, poll, row, rowNames } from '../e2e/workbench/project.mjs';
import { useBrowser } from '../support/browser-session.mjs';
import { serveFiles } from '../support/serve-files.mjs';
import { previewOf, startWorkbench } from '../support/workbench.mjs';

// Origins that are not loopback by name. The browser sends both to this test's own server.
const LISTED = 'listed.test';
const STRANGER = 'stranger.test';
const open = useBrowser([
  `--host-resolver-rules=MAP ${LISTED} 127.0.0.1,MAP ${STRANGER} 127.0.0.1`,
]);

const STORIES = `
import { action } from 'storybook/actions';
export default { title: 'Lamp' };
const label = (key, value) => (value === undefined ? '(undefined)' : value);
export const Values = {
  args: {
    text: 'a', count: 1, open: false, size: 's', icon: 'up',
    box: { size: 1, name: 'b', inner: { on: true } }, tags: ['a', 'b', 'c'], rows: [{ id: 1, name: 'x' }],
  },
  argTypes: {
    free: {}, amount: { type: 'number' }, flag: { type: { name: 'boolean' } },
    numbers: { type: { name: 'array', value: { name: 'number' } } },
    size: { options: ['s', 'm'] }, picks: { options: ['a', 'b'] },
    icon: { options: ['up', 'down', 7], mapping: { up: 'UP', down: 'DOWN', 7: 'SEVEN' } },
  },
  render: (args, { globals: { locale, look } }) => <pre>{JSON.stringify({ args, locale, look }, label)}</pre>,
};
export const Lit = {
  args: { text: 'Lit' },
  render: ({ text }) => <button onClick={() => action('switched')('to\\u2028off')}>{text}</button>,
};
export const Dark = { render: () => <p>Dark</p> };`;

const main = (more) =>
  `export default ${JSON.stringify({ framework: '@storybook/react-vite', stories: ['../*.stories.jsx'], ...more })};`;

let project;
let ours;
let theirs;
let dev;

beforeAll(async () => {
  project = createProject({
    'lamp.stories.jsx': STORIES,
    'vite.config.js': 'export default {};',
    '.storybook/main.js': main(),
    '.storybook/preview.js':
      "export default { initialGlobals: { locale: 'en', look: { tone: 'light', sizes: [1, 2] } } };",
  });
  ours = await serveFiles(join(project.dir, 'ours'), '/', { 'access-control-allow-origin': '*' });
  theirs = await serveFiles(join(project.dir, 'theirs'));
  const listed = theirs.url.replace('127.0.0.1', LISTED);
  project.write({
    '.storybook/preview-head.html': `<meta name="previewkit-trusted-origins" content="https://example.com ${listed}">`,
  });
  expect(await project.run('build', '-o', 'ours')).toMatchObject({ code: 0 });
  dev = await startWorkbench({ cwd: project.dir });
  const refs = { built: { title: 'Built', url: ours.url }, dev: { title: 'Dev', url: dev.url } };
  project.write({
    'outer/main.js': main({ refs }),
    'outer/preview.js': "export { default } from '../.storybook/preview.js';",
  });
  const cli = join(root, 'node_modules/.bin/storybook');
  await promisify(execFile)(process.execPath, [cli, 'build', '-c', 'outer', '-o', 'theirs'], {
    cwd: project.dir,
    env: { PATH: process.env.PATH, STORYBOOK_DISABLE_TELEMETRY: '1' },
  });
});

afterAll(async () => {
  await dev?.close();
  ours?.close();
  theirs?.close();
  project?.remove();
});

describe("an address means what it means in Storybook's", () => {
  const readValues = async (scope) =>
    JSON.parse(await scope.locator('#storybook-root pre').innerText());

  test.each([
    'args=box.size:7;tags[0]:x;box.inner.on:false;box.name:5;box.more.deep:!null;rows[0].id:9',
    'args=tags[2]:z;tags[1]:!undefined;tags[5]:far;box.name:!undefined;text:!undefined;free[2]:x',
    'args=tags[]:x;tags[]:y;picks[0]:b;picks[1]:a;numbers[0]:01;numbers[1]:2;free:a;free:b',
    'args=text:7;count:-1.50;open:true;amount:08;flag:yes;size:m;icon:7;free[a][b]:two+words',
    'args=text:!hex(f0a);free[0]:!rgba(1,2,3,0.5);free[1]:!hsla(10,20,30,1);box.name:!hex(11223344)',
    'args=free.at:!date(2024-01-02T03:04:05+02:00);free.no:!false;text:;count:!null;open:!true',
    'args=text:<b>;box.size:2;box.name:a//b;size:xl;picks[0]:z;tags:x;free:a=b;count:3',
    'globals=locale:fr;look.tone:!hex(fff);look.sizes[0]:4;look.sizes[1]:5',
  ])('%s', async (query) => {
    const { page } = await open(`${theirs.url}iframe.html?path=/story/lamp--values&${query}`);
    const expected = await readValues(page);
    await page.goto(`${ours.url}iframe.html?path=/story/lamp--values&${query}`);
    expect(await readValues(page)).toEqual(expected);
    await page.goto(`${ours.url}?path=/story/lamp--values&${query}`);
    expect(await readValues(previewOf(page))).toEqual(expected);
  });
});

describe("in a Storybook's `refs`", () => {
  // About once in twenty runs on a busy machine, Storybook's panel shows no controls for a ref.
  const RETRIED = { retry: 1 };

  async function openRef(ref, { host = '127.0.0.1' } = {}) {
    const url = theirs.url.replace('127.0.0.1', host);
    const opened = await open(`${url}?path=/story/${ref}_lamp--lit`);
    const canvas = opened.page.frameLocator(`#storybook-ref-${ref}`).locator('#storybook-root');
    const choose = (name) => opened.page.locator(`#${ref}_lamp--${name}`).click();
    return { ...opened, canvas, choose, text: () => poll(() => canvas.innerText()) };
  }

  test.each([
    ['built', '127.0.0.1'],
    ['built', LISTED],
    ['dev', '127.0.0.1'],
  ])('the %s site follows %s: selection, controls and actions', RETRIED, async (ref, host) => {
    const { page, canvas, choose, text } = await openRef(ref, { host });
    await text().toBe('Lit');
    await choose('dark');
    await text().toBe('Dark');
    await choose('lit');
    await page.locator('textarea[name=text]').fill('<Bright>');
    await text().toBe('<Bright>');
    await page.getByRole('tab', { name: /Actions/ }).click();
    await canvas.getByRole('button').click();
    await poll(() => page.getByRole('tabpanel', { name: /Actions/ }).innerText()).toMatch(
      /switched.*to.off/s,
    );
  });

  test('the selection outlives a reload of the frame', async () => {
    const { canvas, choose, text } = await openRef('dev');
    await choose('dark');
    await text().toBe('Dark');
    await canvas.evaluate((element) => {
      element.textContent = 'Before the reload';
      setTimeout(() => location.reload());
    });
    await text().toBe('Dark');
  });

  test('an origin that is not trusted can only choose stories', async () => {
    const { page, canvas, choose, text, problems } = await openRef('built', { host: STRANGER });
    await text().toBe('Lit');
    await page.evaluate(() => {
      const { contentWindow } = document.querySelector('#storybook-ref-built');
      window.heard = [];
      addEventListener('message', ({ source, data }) => {
        if (source === contentWindow) heard.push(JSON.parse(data).event.type);
      });
      const args = [{ storyId: 'lamp--lit', updatedArgs: { text: 'Changed' } }];
      const event = { type: 'updateStoryArgs', args };
      contentWindow.postMessage(JSON.stringify({ key: 'storybook-channel', event }), '*');
    });
    await canvas.getByRole('button').click();
    await choose('dark');
    await text().toBe('Dark');
    await choose('lit');
    await text().toBe('Lit');
    expect(await page.evaluate(() => [...new Set(heard)])).toEqual(['currentStoryWasSet']);
    expect(problems).toContainEqual(expect.stringContaining('can only choose stories'));
  });

  test("a window other than the frame's parent is not heard", async () => {
    const { page, text, problems } = await openRef('built');
    await text().toBe('Lit');
    await previewOf(page)
      .locator('html')
      .evaluate(() => {
        const event = { type: 'setCurrentStory', args: [{ storyId: 'lamp--dark' }] };
        const { contentWindow } = parent.document.querySelector('#storybook-ref-built');
        contentWindow.postMessage(JSON.stringify({ key: 'storybook-channel', event }), '*');
      });
    await poll(() => problems).toContainEqual(expect.stringContaining('not registered as a frame'));
    await text().toBe('Lit');
  });
});

describe("in a workbench's `refs`", () => {
  const printStory = (text) =>
    `export default { title: 'Own', tags: ['autodocs'], parameters: { docs: { codePanel: true } } };
    export const Note = () => <p>${text}</p>;`;

  async function start(settings, ...args) {
    const shared = await serveFiles(join(project.dir, 'theirs'), '/', {
      'access-control-allow-origin': '*',
    });
    onTestFinished(shared.close);
    const refs = { theirs: { url: shared.url }, dev: { url: dev.url } };
    project.write({
      'composing/main.js': main({ refs, stories: ['./*.stories.jsx'], ...settings }),
      'composing/own.stories.jsx': printStory('First'),
    });
    const server = await startWorkbench({ cwd: project.dir, args: ['-c', 'composing', ...args] });
    onTestFinished(server.close);
    return server;
  }

  test('a Storybook and a dev server have controls and actions, and our own story goes on', async () => {
    const { storyUrl } = await start();
    const { page } = await open();
    for (const ref of ['theirs', 'dev']) {
      await page.goto(`${storyUrl(`${ref}_lamp--lit`)}&args=text:Linked`);
      const canvas = page.frameLocator(`#storybook-ref-${ref}`).locator('#storybook-root');
      const text = () => poll(() => canvas.innerText());
      await text().toBe('Linked');
      await page.getByRole('tab', { name: /Controls/ }).click();
      await page.getByRole('tabpanel').getByRole('textbox').fill('Bright');
      await text().toBe('Bright');
      await page.getByRole('tab', { name: /Actions/ }).click();
      await canvas.getByRole('button').click();
      await panelText(page).toMatch(/switched.*to.*off/s);
      await row(page, 'Dark').click();
      await text().toBe('Dark');
    }
    await row(page, 'Own').click();
    await row(page, 'Note').click();
    await page.getByRole('tab', { name: 'Code' }).click();
    await panelText(page).toContain('<p>First</p>');
    project.write({ 'composing/own.stories.jsx': printStory('Edited') });
    await panelText(page).toContain('<p>Edited</p>');
  });

  test('--docs lists no stories, here or in refs, and the pages can be isolated', async () => {
    const { storyUrl } = await start({ core: { crossOriginIsolated: true } }, '--docs');
    const { page } = await open(storyUrl('own--note'));
    expect(await previewOf(page).locator('h1.sbdocs-title').innerText()).toBe('Own');
    await poll(() => page.locator('.wb-mark').count()).toBe(0);
    await rowNames(page).toEqual(['Own', 'Theirs', 'Dev']);
    expect(
      await previewOf(page)
        .locator('html')
        .evaluate(() => crossOriginIsolated),
    ).toBe(true);
  });
});
