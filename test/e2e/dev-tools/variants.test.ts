import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { getBandAt } from '../../support/read-overlays.mjs';
import { previewOf } from '../../support/workbench.mjs';
import {
  canvasText,
  findViolations,
  panelText,
  poll,
  row,
  serveBuild,
  useDevServer,
} from '../workbench/project.mjs';
import { BUTTON, FILES } from './variants-project.mjs';

const open = useBrowser();
const server = useDevServer(FILES);

const openView = (id, variants, options, url = server.url) =>
  open(`${url}?path=/story/${id}&variants=${variants}`, options);
const cell = (page, name) => page.getByRole('region', { name, exact: true });
const frameOf = (page, name) => cell(page, name).frameLocator('iframe');
const query = (page) => poll(() => decodeURIComponent(new URL(page.url()).search));
const labels = (page) => poll(() => page.locator('.wb-variant-label b').allTextContents());
const inFrames = (page, read) =>
  poll(() =>
    page
      .locator('.wb-variant iframe')
      .evaluateAll(
        (frames, source) => frames.map((frame) => frame.contentWindow.eval(`(${source})()`)),
        String(read),
      ),
  );
const texts = (page) =>
  inFrames(page, () => document.getElementById('storybook-root')?.textContent);
const showPanel = (page, name) => page.getByRole('tab', { name: new RegExp(`^${name}`) }).click();

async function choose(page, menu, item) {
  await page.getByRole('button', { name: new RegExp(`^${menu}`) }).click();
  await page.getByRole('menuitemradio', { name: new RegExp(`^${item}`) }).click();
}

test('opens, follows the controls and globals, and closes with nothing left', async () => {
  const { page, problems } = await open(server.storyUrl('button--plain'));
  await canvasText(page).toBe('Go light en small 0');
  await page.getByRole('button', { name: 'Variants', exact: true }).click();
  await texts(page).toEqual(['Go light en small 0', 'Go dark en small 0']);
  await choose(page, 'Also vary', 'size');
  await page.getByRole('button', { name: 'medium', exact: true }).click();
  await labels(page).toEqual(['light · small', 'dark · small', 'light · large', 'dark · large']);

  await frameOf(page, 'light · large').getByRole('button').click();
  await frameOf(page, 'dark · large').getByRole('button').click();
  await showPanel(page, 'Actions');
  await panelText(page).toMatch(/light · large.*dark · large/s);
  await showPanel(page, 'Controls');
  await page.getByRole('textbox', { name: 'label' }).fill('Stop');
  await choose(page, 'Locale', 'fr');
  await texts(page).toEqual([
    'Stop light fr small 0',
    'Stop dark fr small 0',
    'Stop light fr large 1',
    'Stop dark fr large 1',
  ]);
  await cell(page, 'dark · large').getByRole('button').click();
  const own = '?path=/story/button--plain&args=label:Stop&globals=locale:fr';
  await query(page).toBe(`${own}&variants=globals.theme;args.size:small,large;frame:4`);
  expect(await findViolations(page)).toEqual([]);

  await page.getByRole('button', { name: 'Close the variants' }).click();
  await canvasText(page).toBe('Stop light fr small 0');
  await query(page).toBe(own);
  await poll(() => page.frames().length).toBe(2);
  expect(problems).toEqual([]);
});

test('has the tools in each frame', async () => {
  const { page, problems } = await openView('button--plain', 'globals.theme');
  await texts(page).toEqual(['Go light en small 0', 'Go dark en small 0']);
  const button = frameOf(page, 'dark').locator('#button');
  await button.click();
  await page.keyboard.press('Alt+O');
  await inFrames(
    page,
    () => getComputedStyle(document.getElementById('button')).outlineStyle,
  ).toEqual(['solid', 'solid']);
  await choose(page, 'Background', 'dark');
  await inFrames(page, () => getComputedStyle(document.body).backgroundColor).toEqual(
    Array(2).fill('rgb(51, 51, 51)'),
  );

  await page.evaluate(() => {
    const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
    channel.on('notes/chosen', (id) => Object.assign(window, { chosen: id }));
    const menu = [{ id: 'read', title: 'Read the note', clickEvent: 'notes/chosen' }];
    channel.emit('storybook/highlight/add', { id: 'notes', selectors: ['#button'], menu });
  });
  await poll(async () => {
    await button.click({ force: true });
    return frameOf(page, 'dark').getByText('Read the note').isVisible();
  }).toBe(true);
  await frameOf(page, 'dark').getByText('Read the note').click();
  await poll(() => page.evaluate(() => window.chosen)).toBe('read');

  await page.keyboard.press('m');
  const frames = page.frames().slice(2);
  const bands = () => poll(() => Promise.all(frames.map((each) => getBandAt(each, '#button', 6))));
  await frameOf(page, 'light').locator('#button').hover({ force: true });
  await bands().toEqual(['padding', expect.stringMatching(/^no/)]);
  await button.hover({ force: true });
  await bands().toEqual([expect.stringMatching(/^no/), 'padding']);
  expect(problems.filter((text) => !text.startsWith('Canvas2D'))).toEqual([]);
});

test('lets frames play in turn, and has Play and Accessibility follow the marked one', async () => {
  const { page } = await openView('button--types', 'globals.theme;args.size', {
    viewport: { width: 1200, height: 640 },
  });
  await poll(() => page.locator('.wb-variant[aria-busy=false]').count()).toBe(6);
  await texts(page).toEqual(Array(6).fill('open'));
  expect(await page.locator('.wb-variant:has([data-status=failed]) b').allTextContents()).toEqual([
    'dark · large',
  ]);
  const scroll = await page
    .locator('.wb-variant-grid')
    .evaluate((grid) => [grid.scrollTop, grid.scrollHeight > grid.clientHeight + 100]);
  expect(scroll).toEqual([0, true]);

  await showPanel(page, 'Play');
  await panelText(page).toMatch(/Passed.*type in light small/s);
  await showPanel(page, 'Accessibility');
  await panelText(page).toMatch(/No violations/);
  await cell(page, 'dark · large').getByRole('button').click();
  await panelText(page).toMatch(/alternative text/);
  await showPanel(page, 'Play');
  await panelText(page).toMatch(/Failed.*type in dark large/s);
  expect(await page.evaluate(() => document.activeElement.tagName)).toBe('BUTTON');
});

test('steps through the marked frame alone, and a pause holds up no other', async () => {
  const { page } = await open();
  // A turn that is not given up then lasts for ever, and does not end at its time limit.
  await page.addInitScript(() => {
    const set = setTimeout;
    if (window === top) window.setTimeout = (run, delay) => (delay > 5000 ? 0 : set(run, delay));
  });
  await page.goto(`${server.storyUrl('button--types')}&variants=globals.theme`);
  const words = () => poll(() => page.locator('.wb-variant-label em').allTextContents());
  const step = () => page.getByRole('button', { name: 'Step', exact: true }).click();
  await poll(() => page.locator('.wb-variant[aria-busy=false]').count()).toBe(2);
  await showPanel(page, 'Play');
  await step();
  await words().toEqual(['Paused']);
  expect(await frameOf(page, 'dark').getByRole('textbox').inputValue()).toBe('Ada');

  await page.evaluate(() => sessionStorage.removeItem('player'));
  await cell(page, 'dark').getByRole('button').click();
  await panelText(page).toMatch(/Passed.*type in dark/s);
  await step();
  await words().toEqual(['Paused', 'Paused']);
  await page.evaluate(() => sessionStorage.removeItem('player'));
  await page.getByRole('button', { name: 'Restart the story' }).click();
  await poll(() => page.locator('.wb-variant[aria-busy=false]').count()).toBe(2);
  await words().toEqual([]);
});

test('outlasts a reload, an edit, a broken file and a change of story', async () => {
  const { page } = await openView('button--plain', 'args.size:small,large;frame:2');
  await texts(page).toEqual(['Go light en small 0', 'Go light en large 0']);
  server.write({ 'button.jsx': 'export const Button = (' });
  await previewOf(page).getByText('The story could not be loaded').waitFor();
  server.write({ 'button.jsx': BUTTON.replace("join(' ')", "join('-')") });
  await texts(page).toEqual(['Go-light-en-small-0', 'Go-light-en-large-0']);
  server.write({ 'button.jsx': BUTTON });
  await texts(page).toEqual(['Go light en small 0', 'Go light en large 0']);

  await row(page, 'Grows').click();
  await texts(page).toEqual(['small', 'large']);
  await frameOf(page, 'small').getByRole('button').click();
  await cell(page, 'small').getByText('Changed').waitFor();
  await query(page).toBe('?path=/story/button--grows&variants=args.size:small,large;frame:2');
  await page.getByRole('button', { name: 'Restart the story' }).click();
  await texts(page).toEqual(['small', 'large']);
  await page.keyboard.press('Alt+G');
  await canvasText(page).toBe('small');
  await poll(() => page.evaluate(() => sessionStorage.mounts)).toBe('1');

  await page.keyboard.press('Alt+G');
  await texts(page).toEqual(['small', 'large']);
  await row(page, 'Text').click();
  await previewOf(page).getByRole('heading', { name: 'Text' }).waitFor();
  await row(page, 'Short').click();
  await texts(page).toEqual(['text light']);
  await page.getByText('This story has no “size” to vary.').waitFor();
  expect(await page.getByText('Play and Accessibility follow').count()).toBe(0);
  await choose(page, 'Vary', 'Theme');
  await query(page).toMatch(/variants=globals.theme/);
  await page.reload();
  await texts(page).toEqual(['text light', 'text dark']);
});

test('shows viewports and modes in a built site', async () => {
  const { url } = await serveBuild(server);
  const { page, problems } = await openView('button--plain', 'globals.viewport', {}, url);
  await labels(page).toEqual(['Small mobile', 'Large mobile', 'Tablet', 'Desktop']);
  await inFrames(page, () => innerWidth).toEqual([320, 414, 834, 1280]);
  await row(page, 'Modes').click();
  await choose(page, 'Vary', 'Mode');
  await texts(page).toEqual(['Go dark en small 0', 'Go light fr small 0']);
  await inFrames(page, () => innerWidth).toEqual([360, 834]);
  await query(page).toBe('?path=/story/button--modes&variants=modes');
  expect(problems).toEqual([]);
});
