import { chmodSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { root } from '../../../scripts/run.mjs';
import { useBrowser } from '../../support/browser-session.mjs';
import { createOutsideProject } from '../../support/outside-project.mjs';
import { serveFiles } from '../../support/serve-files.mjs';
import { previewOf, spawnCommand } from '../../support/workbench.mjs';
import {
  canvasText,
  findViolations,
  noticeText,
  panelText,
  poll,
  row,
  useDevServer,
} from '../workbench/project.mjs';

const printStories = (source) => `import { useState } from 'react';
import { expect, screen, userEvent, waitFor, within } from '${source}';
function Form({ name }) {
  const [clicks, setClicks] = useState(0);
  const [isOpen, setOpen] = useState(false);
  return (
    <div>
      {name}
      <input aria-label="Name" onFocus={() => setOpen(true)} onBlur={() => setOpen(false)} />
      {isOpen && <p>Suggestions</p>}
      <button onClick={() => setTimeout(() => setClicks((last) => last + 1), 80)}>Save</button>
      <output>{clicks}</output>
    </div>
  );
}
const wait = () => new Promise((resolve) => Object.assign(globalThis, { goOn: resolve }));
export default { render: (_, { name }) => <Form name={name} /> };
export const Fills = {
  async play({ canvas, canvasElement, step, userEvent: user }) {
    await step('Fill', async () => {
      await user.click(canvas.getByLabelText('Name'));
      await userEvent.keyboard('Ada');
      await expect(screen.getByText('Suggestions')).toBeVisible();
    });
    await userEvent.setup().click(within(canvasElement).getByText('Save'));
    await waitFor(() => expect(canvas.getByRole('status')).toHaveTextContent('1'));
    await expect(canvas.getByLabelText('Name')).toHaveValue('Ada');
  },
};
export const Sleeps = {
  async play({ canvas }) {
    await userEvent.click(canvas.getByText('Save'));
    await wait();
    await userEvent.click(canvas.getByText('Save'));
  },
};
export const Forgets = { play: () => void screen.findByText('Nothing', {}, { timeout: 50 }) };
export const Misses = { play: ({ canvas }) => canvas.getByText('Nothing') };
export const Types = {
  async play({ canvas }) {
    await userEvent.type(canvas.getByLabelText('Name'), 'Ada');
    await wait();
    await userEvent.keyboard(' Lovelace');
    await expect(canvas.getByLabelText('Name')).toHaveValue('Ada Lovelace');
  },
};
export const Next = {
  async play({ canvas }) {
    await new Promise((resolve) => setTimeout(resolve, 300));
    await expect(canvas.getByRole('status')).toHaveTextContent('0');
  },
};`;

const STORIES = {
  'Theirs.stories.jsx': printStories('storybook/test'),
  'Ours.stories.jsx': printStories('previewkit/test'),
};
const CALLS = [
  'canvas.getByLabelText("Name")',
  'userEvent.click(<input Name>)',
  'userEvent.keyboard("Ada")',
  'screen.getByText("Suggestions")',
  'expect(<p Suggestions>).toBeVisible()',
  'canvas.getByText("Save")',
  'userEvent.click(<button Save>)',
  'waitFor(() => expect(<output 1>).toHaveTextContent("1"))',
  'canvas.getByLabelText("Name")',
  'expect(<input Name>).toHaveValue("Ada")',
];

vi.stubEnv('LAUNCH_EDITOR', './editor.sh');
const server = useDevServer({ ...STORIES, 'editor.sh': '#!/bin/sh\necho "$@" > opened.txt\n' });
const open = useBrowser();

const button = (page, name) => page.getByRole('button', { name, exact: true });
const upTo = (page, index) => page.getByRole('button', { name: /^Run up to/ }).nth(index);
const status = (page) => poll(() => page.locator('.pkp-status').allTextContents());
const listed = (page) => poll(() => page.locator('.pkp-call code').allTextContents());
const pausedAt = (page) => poll(() => page.locator('li:has(> .pkp-pause) code').allTextContents());
const getField = (page) => previewOf(page).getByRole('textbox');

/** Waits until the play is in its `wait()`. Returns the function that ends that. */
async function whenWaiting(page) {
  const html = previewOf(page).locator('html');
  await poll(() => html.evaluate(() => !!globalThis.goOn)).toBe(true);
  return () =>
    html.evaluate(() => {
      globalThis.goOn();
      globalThis.goOn = undefined;
    });
}

async function openPanel(url, outcome = 'passed') {
  const { page, problems } = await open(url);
  await page.getByRole('tab', { name: `Play ${outcome}` }).click();
  return { page, problems };
}

async function stepThrough(url) {
  const { page, problems } = await openPanel(url);
  await listed(page).toEqual(CALLS);
  await upTo(page, 2).click();
  await pausedAt(page).toEqual([CALLS[2]]);
  expect(await getField(page).inputValue()).toBe('');
  await button(page, 'Step').click();
  await pausedAt(page).toEqual([CALLS[4]]);
  expect(await getField(page).inputValue()).toBe('Ada');
  await upTo(page, 7).click();
  await pausedAt(page).toEqual([expect.stringMatching(/^waitFor/)]);
  await button(page, 'Continue').click();
  await status(page).toEqual(['Passed']);
  await listed(page).toEqual(CALLS);
  expect(problems).toEqual([]);
  return page;
}

test.each(['theirs', 'ours'])('%s: calls are listed, and stepped through', async (name) => {
  await stepThrough(server.storyUrl(`${name}--fills`));
});

test('keys step through a play, and the story never loses its focus for that', async () => {
  const { page } = await openPanel(server.storyUrl('ours--fills'));
  await listed(page).toEqual(CALLS);
  await button(page, 'Run again').focus();
  for (const key of ['Tab', 'ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await pausedAt(page).toEqual([CALLS[2]]);
  await button(page, 'Step').focus();
  for (const next of [CALLS[4], CALLS[6]]) {
    await page.keyboard.press('Enter');
    await pausedAt(page).toEqual([next]);
    await poll(() => page.locator('button:focus').allTextContents()).toEqual(['Step']);
    await canvasText(page).toContain('Suggestions');
  }
  expect(await getField(page).inputValue()).toBe('Ada');
  expect(await findViolations(page, '.pk-panels')).toEqual([]);
});

test('a press on a tab does not cut typing short, and a field that does is named first', async () => {
  const { page } = await open(server.storyUrl('ours--types'));
  const goOn = await whenWaiting(page);
  await page.getByRole('tab', { name: 'Play running' }).click();
  await goOn();
  await status(page).toEqual(['Passed']);
  await button(page, 'Run again').click();
  await whenWaiting(page);
  await page.getByRole('searchbox').click();
  await goOn();
  await noticeText(page).toMatch(/lost the focus.*toHaveValue/s);
});

test('pointing at a call marks its element, and a button opens its line', async () => {
  const { page } = await openPanel(server.storyUrl('theirs--fills'));
  const lines = page.locator('.pkp-call');
  const mark = previewOf(page).locator('[data-mark="previewkit/play/pointed"]');
  await lines.nth(6).hover();
  const save = await previewOf(page).getByText('Save').boundingBox();
  expect((await mark.boundingBox()).x).toBeCloseTo(save.x, -1);
  await lines.nth(3).hover();
  await panelText(page).toContain('no longer on the page');
  await poll(() => mark.count()).toBe(0);

  if (process.platform === 'win32') return;
  chmodSync(join(server.dir, 'editor.sh'), 0o755);
  await button(page, 'Open keyboard in the editor').click();
  await poll(() => readFileSync(join(server.dir, 'opened.txt'), 'utf8')).toMatch(
    /Theirs\.stories\.jsx\W22\b/,
  );
});

test('Pause holds a running play for as long as it likes, and a sleeping one runs up to a call', async () => {
  const { page } = await openPanel(server.storyUrl('ours--sleeps'), 'running');
  await whenWaiting(page);
  // Each time, the frame loads anew to end the wait.
  await Promise.all([
    page.frame({ name: 'previewkit-preview' }).waitForNavigation(),
    button(page, 'Run again').click(),
  ]);
  const goOn = await whenWaiting(page);
  await listed(page).toHaveLength(2);
  await upTo(page, 1).click();
  await pausedAt(page).toHaveLength(1);
  await button(page, 'Continue').click();
  await whenWaiting(page);
  await button(page, 'Pause').click();
  await status(page).toEqual(['Pausing']);
  await goOn();
  await listed(page).toHaveLength(4);
  // Longer than a story is given to come to rest.
  await sleep(2300);
  await status(page).toEqual(['Paused']);
  await canvasText(page).toMatch(/1$/);
  await button(page, 'Continue').click();
  await panelText(page).toMatch(/^Passed/);
});

test('a paused play ends cleanly for Run again, a saved file and another story', async () => {
  const { page, problems } = await openPanel(server.storyUrl('ours--fills'));
  await previewOf(page)
    .locator('html')
    .evaluate((html) => html.setAttribute('data-same', ''));
  for (const end of [
    () => button(page, 'Run again').click(),
    () => server.replace({ 'Ours.stories.jsx': `${STORIES['Ours.stories.jsx']}\n` }),
    () => row(page, 'Next').first().click(),
  ]) {
    await upTo(page, 6).click();
    await pausedAt(page).toEqual([CALLS[6]]);
    await end();
    await status(page).toEqual(['Passed']);
  }
  await listed(page).toHaveLength(2);
  await noticeText(page).toBe('');
  expect(await previewOf(page).locator('html[data-same]').count()).toBe(1);
  expect(problems).toEqual([]);
});

test('a call that nothing awaits still fails the story, and stands beside its error', async () => {
  const { page } = await openPanel(server.storyUrl('ours--forgets'), 'failed');
  await poll(() => page.locator('.pkp-failed').innerText()).toMatch(
    /^screen\.findByText\("Nothing".*Unable to find/s,
  );
  await row(page, 'Misses').first().click();
  await poll(() => page.locator('.pkp-failed').allTextContents()).toEqual([
    expect.stringMatching(/^canvas\.getByText.*Stack.*Ours\.stories\.jsx/s),
  ]);
});

test('a built site does the same, with no Storybook and no editor', async () => {
  const project = createOutsideProject();
  onTestFinished(project.remove);
  for (const [name, text] of Object.entries({ ...STORIES, 'package.json': '{"type":"module"}' }))
    project.write(name, text);
  mkdirSync(join(project.dir, 'node_modules'), { recursive: true });
  for (const name of ['vite', 'react', 'react-dom'])
    symlinkSync(
      join(root, 'node_modules', name),
      join(project.dir, 'node_modules', name),
      'junction',
    );
  const { exited, output } = spawnCommand(['build', '-o', 'site'], { cwd: project.dir });
  expect(await exited, output()).toBe(0);
  const site = await serveFiles(join(project.dir, 'site'));
  onTestFinished(site.close);
  const page = await stepThrough(`${site.url}?path=/story/theirs--fills`);
  expect(await page.getByRole('button', { name: /in the editor/ }).count()).toBe(0);
});
