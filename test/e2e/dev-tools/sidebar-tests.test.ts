import { execFileSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../../scripts/run.mjs';
import { useBrowser } from '../../support/browser-session.mjs';
import { startWorkbench } from '../../support/workbench.mjs';
import {
  canvasText,
  findViolations,
  packageFiles,
  panelText,
  poll,
  rowNames,
  serveBuild,
  useDevServer,
} from '../workbench/project.mjs';

const BUTTON_STORIES = `import { expect } from 'previewkit/test';
import { label } from './label.js';
import './button.css';
export default { title: 'Kit/Button', render: () => <button>{label}</button> };
export const Named = { play: ({ canvas }) => void canvas.getByText('Go') };
export const OnlyInTests = { play: () => expect({ tested: !!window.__vitest_browser__ }).toEqual({ tested: false }) };
export const Nameless = { render: () => <button />, parameters: { a11y: { test: 'error' } } };
export const Skipped = { tags: ['!test'] };
export const Stores = { play() { expect(localStorage.seen).toBeUndefined(); localStorage.seen = 1; } };`;

const CARD_STORIES = `export default { title: 'Kit/Card', render: () => 'a card' };
export const Plain = {};
export const Hidden = { tags: ['!dev'], play() { throw new Error('unseen'); } };`;

const server = useDevServer({
  'src/label.js': "export const label = 'Go';",
  'src/button.css': "@import './tokens.css';",
  'src/tokens.css': ':root { --gap: 1px; }',
  'src/button.stories.jsx': BUTTON_STORIES,
  'src/card.stories.jsx': CARD_STORIES,
  'src/lost.stories.jsx': `import text from './lost.js';
    export default { title: 'Lost' };
    export const First = () => text;`,
  ...packageFiles('late-words', { 'index.js': "export default 'words';" }),
});
const open = useBrowser();

const rowOf = (page, key) => page.locator(`[data-key="${key}"]`);
const markOf = (page, key) =>
  poll(() =>
    rowOf(page, key)
      .locator('.wb-mark')
      .evaluateAll(([mark]) => mark?.dataset.status),
  );
const button = (page, name) => page.getByRole('button', { name });
const foot = (page) => page.getByRole('region', { name: 'Test run' });
const sums = (page) =>
  poll(async () => (await page.locator('.wb-tests-sums button').allTextContents()).join(', '));
const whenIdle = (page) => button(page, /^Run (all|these)/).waitFor();

async function openStory(id = 'kit-card--plain') {
  const session = await open(server.storyUrl(id));
  await foot(session.page).waitFor();
  return session;
}

/** Collects the ids of the stories that a page is told are due. Call it before the page loads. */
function listenForDue(page) {
  const due = new Set();
  page.on('websocket', (socket) =>
    socket.on('framereceived', ({ payload }) => {
      const stories = JSON.parse(payload).data?.stories ?? {};
      for (const id of Object.keys(stories)) if (stories[id].isDue) due.add(id);
    }),
  );
  return due;
}

function listProcesses() {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' });
  const all = rows
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/));
  return all.filter(([, , state]) => !state.startsWith('Z')).map((row) => row.map(Number));
}

function listDescendants(pid) {
  const all = listProcesses();
  const found = new Set([pid]);
  for (const parent of found) for (const [id, of] of all) if (of === parent) found.add(id);
  return [...found].slice(1);
}

test('the foot does not cover the selected story when it comes', async () => {
  const { page } = await openStory();
  await page.setViewportSize({ width: 1000, height: 200 });
  await page.reload();
  await foot(page).waitFor();
  await poll(async () => {
    const [row, below] = [page.getByRole('treeitem', { selected: true }), foot(page)];
    const [{ y, height }, { y: top }] = await Promise.all([row.boundingBox(), below.boundingBox()]);
    return y + height - top;
  }).toBeLessThanOrEqual(0);
});

test('a run shows each verdict in every tab, and leaves the page and its packages alone', async () => {
  const { page, context } = await openStory();
  await canvasText(page).toBe('a card');
  const readCache = () => statSync(join(server.cache, 'deps/_metadata.json')).mtimeMs;
  const cached = readCache();
  let loads = 0;
  page.on('request', (request) => void (request.isNavigationRequest() && loads++));
  const second = await context.newPage();
  await second.goto(server.storyUrl('kit-card--plain'));
  await button(second, 'Run all').click();
  await markOf(page, 'kit-card--plain').toBe('pending');
  await whenIdle(page);
  await sums(page).toBe('4 failed, 3 passed, 1 skipped');
  expect([loads, readCache()]).toEqual([0, cached]);
  expect(await rowOf(page, '/Kit').locator('.wb-mark').getAttribute('title')).toBe(
    '2 stories: error\n3 stories: success',
  );
  await second.reload();
  await sums(second).toBe('4 failed, 3 passed, 1 skipped');
  await markOf(second, 'kit-card--plain').toBe('success');
});

test('a failure opens with its cause, and the list can be cut down to the failures', async () => {
  const { page } = await openStory();
  await rowOf(page, '/Kit').locator('.wb-mark').click();
  await canvasText(page).toBe('Go');
  await panelText(page).toMatch(/Failed.*button\.stories\.jsx:6:.*\+ +"tested": true/s);
  await button(page, '4 failed').click();
  await rowNames(page).toEqual(['Lost', 'First', 'Kit', 'Button', 'Only In Tests', 'Nameless']);
  await rowOf(page, 'kit-button--nameless').press('Enter');
  await panelText(page).toContain('Accessibility violations: button-name');
  await rowOf(page, 'lost--first').click();
  await panelText(page).toContain('./lost.js');
  await button(page, 'Kit/Card / Hidden').click();
  await panelText(page).toContain('unseen');
  expect(await findViolations(page)).toEqual([]);
});

test('an edit outdates only what it reaches, and a folder or a story runs by itself', async () => {
  const { page } = await open();
  const due = listenForDue(page);
  await page.goto(server.storyUrl('kit-button--named'));
  await markOf(page, 'kit-button--named').toBe('success');
  server.replace({ 'src/tokens.css': ':root { --gap: 2px; }' });
  await markOf(page, 'kit-button--named').toBe('modified');
  await sums(page).toBe('4 failed, 2 out of date, 1 passed, 1 skipped');

  // It fails if the last run's storage is still there.
  await rowOf(page, 'kit-button--stores').press('Shift+Enter');
  await markOf(page, 'kit-button--stores').toBe('success');
  expect([...due]).toEqual(['kit-button--stores']);
  await rowOf(page, '/Kit/Button').hover();
  await rowOf(page, '/Kit/Button').locator('.wb-run').click();
  await sums(page).toBe('4 failed, 3 passed, 1 skipped');
  expect([...due].filter((id) => !id.startsWith('kit-button--'))).toEqual([]);
  await whenIdle(page);
});

test('watch tests what an edit reaches, new stories and new packages', async () => {
  const { page } = await open();
  const due = listenForDue(page);
  await page.goto(server.storyUrl('kit-button--named'));
  await button(page, /^Watch/).click();
  await poll(() => foot(page).innerText()).toContain('Watching');
  server.write({ 'src/label.js': "export const label = 'Stay';" });
  await markOf(page, 'kit-button--named').toBe('error');
  await whenIdle(page);
  expect([...due].filter((id) => !id.startsWith('kit-button--'))).toEqual([]);

  server.write({ 'src/button.stories.jsx': `\n\n${BUTTON_STORIES.replace("'Go'", "'Stay'")}` });
  await markOf(page, 'kit-button--named').toBe('success');
  await rowOf(page, 'kit-button--only-in-tests').click();
  await panelText(page).toContain('button.stories.jsx:8:');

  server.write({ 'src/button.stories.jsx': 'export const = ;' });
  await markOf(page, 'kit-button--stores').toBe('error');
  await rowOf(page, 'kit-button--stores').click();
  await panelText(page).toContain('Syntax error');
  await rowOf(page, '/Lost').click();

  server.write({ 'src/lost.js': "export { default } from 'late-words';" });
  await markOf(page, 'lost--first').toBe('success');

  server.write({
    'src/button.stories.jsx': null,
    'src/new.stories.jsx': "export default { title: 'New' }; export const One = () => 'new';",
  });
  await sums(page).toBe('1 failed, 3 passed');
  await button(page, /^Watch/).click();
  await poll(() => foot(page).innerText()).not.toContain('Watching');
});

test('Stop ends a story that hangs, and keeps the results so far', async () => {
  server.replace({
    'src/new.stories.jsx': `export default { title: 'New', render: () => 'new' };
      export const One = {};
      export const Hangs = { play: () => new Promise(() => {}) };`,
  });
  const { page } = await openStory('new--one');
  await markOf(page, 'new--one').toBe('modified');
  await rowOf(page, 'new--hangs').waitFor();
  await rowOf(page, '/New').press('Shift+Enter');
  await markOf(page, 'new--one').toBe('success');
  await markOf(page, '/New').toBe('pending');
  const before = listDescendants(server.child.pid).length;
  await button(page, 'Stop').click();
  await markOf(page, 'new--hangs').toBeUndefined();
  await markOf(page, 'new--one').toBe('success');
  await poll(() => listDescendants(server.child.pid).length).toBeLessThan(before - 1);
});

test('only the server’s own page may run tests, and only of stories', async () => {
  const call = async (name, input, origin = new URL(server.url).origin) => {
    const options = { method: 'POST', headers: { origin }, body: JSON.stringify(input) };
    const response = await fetch(`${server.url}@previewkit/${name}`, options);
    return `${response.status} ${await response.text()}`;
  };
  for (const name of ['startTests', 'stopTests', 'watchTests'])
    expect(await call(name, { storyIds: [], isOn: true }, 'https://other.example')).toMatch(/^403/);
  expect(await call('startTests', { storyIds: ['../outside.stories.jsx'] })).toContain(
    'no story has the id ../outside.stories.jsx',
  );
});

test('a built site has none of it', async () => {
  const { page, problems } = await open((await serveBuild(server)).url);
  await canvasText(page).not.toBe('');
  expect([await foot(page).count(), problems]).toEqual([0, []]);
  const assets = join(server.dir, 'site/assets');
  const hasIt = (name) =>
    /watchTests|saveStory['"`]/.test(readFileSync(join(assets, name), 'utf8'));
  expect(readdirSync(assets).filter(hasIt)).toEqual([]);
});

test('Vitest and its browser end with a server that is killed in a run', async () => {
  const { page } = await openStory('new--one');
  await rowOf(page, '/New').press('Shift+Enter');
  await poll(() => foot(page).innerText()).toContain('1 of 2');
  const started = listDescendants(server.child.pid);
  expect(started.length).toBeGreaterThan(1);
  server.child.kill('SIGKILL');
  await poll(() => listProcesses().filter(([pid]) => started.includes(pid))).toEqual([]);
  await poll(() => foot(page).innerText()).toContain('The dev server has stopped.');
  await markOf(page, 'new--one').toBe('modified');
});

test('a missing package or browser is named, with the remedy', async () => {
  const dir = mkdtempSync(join(tmpdir(), 'previewkit-sidebar-'));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  const link = (...names) => {
    for (const name of names)
      symlinkSync(join(root, 'node_modules', name), join(dir, 'node_modules', name), 'junction');
  };
  mkdirSync(join(dir, 'node_modules'));
  link('vite', 'react', 'react-dom');
  writeFileSync(join(dir, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(dir, 'a.stories.jsx'), "export default {}; export const One = () => 'one';");
  const bare = await startWorkbench({ cwd: dir, env: { CHROME_BIN: join(dir, 'no-browser') } });
  onTestFinished(bare.close);
  const { page } = await open(bare.url);
  await button(page, 'Run all').click();
  await foot(page).locator('kbd').click();
  expect(await page.evaluate(() => String(getSelection()).trim())).toMatch(
    /^npm .*vitest@\d.* playwright$/,
  );
  await markOf(page, 'a--one').toBeUndefined();
  link('vitest', '@vitest', 'playwright');
  await button(page, 'Run all').click();
  await poll(() => foot(page).innerText()).toContain('CHROME_BIN names no file');
});
