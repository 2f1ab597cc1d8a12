import { afterAll, beforeAll, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { serveFiles } from '../../support/serve-files.mjs';

const MARKUP = '<img src=x onerror=alert(1)>';

const open = useBrowser();
let files;
beforeAll(async () => {
  files = await serveFiles();
});
afterAll(() => files?.close());

/** The main job runs on this page too. These tests add the parts that it does not reach. */
const openStrictPage = () => open(`${files.url}examples/plain-html/`);

test('the page refuses markup and inline styles, and that would be seen', async () => {
  const { page, problems } = await openStrictPage();
  const write = () => Object.assign(document.createElement('p'), { innerHTML: '<b></b>' });
  await expect(page.evaluate(write)).rejects.toThrow('TrustedHTML');
  await page.evaluate(() => document.body.setAttribute('style', 'color: red'));
  await expect.poll(() => problems.join()).toMatch(/inline style/);
});

test('styled marks, their menu and an open row work, and markup stays text', async () => {
  const { page, problems } = await openStrictPage();
  await page.evaluate((title) => {
    const channel = previewkit.addons.getChannel();
    channel.on(previewkit.HIGHLIGHT_MENU_CLICK, (_, item) => previewkit.action(item)({ item }));
    channel.emit(previewkit.HIGHLIGHT, {
      id: 'title',
      selectors: ['h1'],
      styles: { outline: '3px solid red', animation: 'pulse 1s infinite' },
      keyframes: '@keyframes pulse { to { opacity: 0.5 } }',
      menu: [{ title, iconLeft: 'info', clickable: true }],
    });
  }, MARKUP);
  const look = await page
    .locator('[data-mark=title]')
    .evaluate((mark) => [getComputedStyle(mark).outlineWidth, mark.getAnimations().length]);
  expect(look).toEqual(['3px', 1]);

  await page.locator('h1').click();
  await page.getByRole('menuitem', { name: MARKUP }).click();
  await page.getByRole('treeitem').click({ position: { x: 12, y: 10 } });
  await expect
    .poll(() => page.locator('.pka-content').allTextContents())
    .toEqual([`${MARKUP}({item: "${MARKUP}"})`, `item: "${MARKUP}"`]);
  expect([await page.locator('img').count(), problems]).toEqual([0, []]);
});
