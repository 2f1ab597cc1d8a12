import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import axe from 'axe-core';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { serveFiles } from '../../support/serve-files.mjs';
import { sourceAliases } from '../../support/source-aliases.mjs';

const open = useBrowser();
const outDir = mkdtempSync(join(tmpdir(), 'previewkit-dock-'));
let site;

beforeAll(async () => {
  await build({
    configFile: false,
    root: join(import.meta.dirname, 'app'),
    logLevel: 'error',
    resolve: { alias: sourceAliases },
    build: { outDir, minify: false },
  });
  site = await serveFiles(outDir);
});
afterAll(() => {
  site?.close();
  rmSync(outDir, { recursive: true });
});

const button = (page, name) => page.getByRole('button', { name, exact: true });
const filter = (page) => page.getByPlaceholder(/Filter/);
const address = (page) => page.getByLabel('Address');
const isFocused = (locator) =>
  expect.poll(() => locator.evaluate((each) => each.matches(':focus')));
const rows = (page) => expect.poll(() => page.locator('.pka-name').allTextContents());
const log = (page, ...names) =>
  page.evaluate((all) => all.map((name) => action(name)({ of: name })), names);
const takeHeard = (page) => page.evaluate(() => heard.splice(0));
const numbered = (count) => Array.from({ length: count }, (_, index) => `call${index}`);

async function openApp(options) {
  const opened = await open(site.url, options);
  await filter(opened.page).waitFor();
  return opened;
}

async function openDialog(name, options) {
  const opened = await openApp(options);
  await button(opened.page, name).click();
  await address(opened.page).click();
  return opened;
}

async function popOut(page) {
  const [popup] = await Promise.all([
    page.waitForEvent('popup'),
    button(page, 'Pop out into a window').click(),
  ]);
  await filter(popup).waitFor();
  return popup;
}

async function findViolations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run('previewkit-dock'));
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

async function expectDialogAsBefore(page) {
  expect(await takeHeard(page)).toEqual([]);
  expect([await address(page).inputValue(), await page.evaluate(() => scrollY)]).toEqual(['', 0]);
  await address(page).click();
  await page.keyboard.type('Elm');
  expect(await address(page).inputValue()).toBe('Elm');
  await page.keyboard.press('Escape');
  await address(page).waitFor({ state: 'detached' });
}

describe.each(['Radix', 'MUI', 'Headless UI', 'focus-trap'])('with a dialog of %s open', (name) => {
  test('the dock takes clicks, taps, text, the wheel and Escape, and the app hears none', async () => {
    const { page, problems } = await openDialog(name, { hasTouch: true });
    await log(page, ...numbered(40));
    await takeHeard(page);

    await filter(page).click();
    await page.keyboard.type('call39 ');
    await rows(page).toEqual(['call39']);
    await page.keyboard.press('Escape');
    expect(await filter(page).inputValue()).toBe('');
    await page.keyboard.press('Escape');
    await page.keyboard.press('Tab');
    await isFocused(button(page, 'Console')).toBe(true);

    const tree = page.getByRole('tree');
    await tree.hover();
    await page.mouse.wheel(0, -2000);
    await expect.poll(() => tree.evaluate((each) => each.scrollTop)).toBe(0);
    await button(page, 'Pause').tap();
    expect(await button(page, 'Pause').getAttribute('aria-pressed')).toBe('true');

    // Between the controls, and then with the focused element gone.
    await page.locator('.pk-panels-bar').click();
    await page.mouse.wheel(0, 300);
    await page.keyboard.press('Escape');
    await tree.click();
    await page.evaluate(() => mounted.channel.emit('storybook/actions/action-clear'));
    await tree.waitFor({ state: 'detached' });
    await page.keyboard.press('Escape');

    await expectDialogAsBefore(page);
    expect(problems).toEqual([]);
  });

  test("so does a highlight's menu", async () => {
    const { page } = await openApp();
    await page.evaluate((titles) => {
      mounted.channel.on('chosen', action('chosen'));
      const items = titles.map((title) => ({ id: title, title, clickEvent: 'chosen' }));
      mounted.channel.emit(HIGHLIGHT, {
        selectors: ['#pay', '#app > :first-child'],
        menu: [items],
      });
    }, numbered(60));
    await page.locator('.pk-menu-opener').waitFor();
    await button(page, name).press('Enter');
    await address(page).click();
    await page.locator('[data-mark]').nth(1).waitFor({ state: 'attached' });
    const { x, y } = await page.locator('#pay').boundingBox();
    const menu = page.getByRole('menu');
    const openMenu = async () => {
      await page.mouse.click(x + 8, y + 8);
      await menu.waitFor();
      // The press was on the page, where only the window's earliest listeners hear it.
      await takeHeard(page);
    };

    await openMenu();
    await menu.hover();
    await page.mouse.wheel(0, 200);
    await expect.poll(() => menu.evaluate((each) => each.scrollTop)).toBeGreaterThan(0);
    await page.keyboard.type('am');
    await page.keyboard.down('Escape');
    await page.keyboard.down('Escape');
    await page.keyboard.up('Escape');
    expect([await menu.count(), await takeHeard(page)]).toEqual([0, []]);

    await openMenu();
    await page.getByRole('menuitem', { name: 'call2', exact: true }).click();
    await rows(page).toEqual(['chosen']);
    await expectDialogAsBefore(page);
  });
});

test('Alt+P takes the keyboard out of a focus trap and back', async () => {
  const { page } = await openDialog('Radix');
  await button(page, 'Collapse the dock').click();
  await page.locator('#pay').focus();
  await page.keyboard.press('Alt+p');
  await isFocused(page.getByRole('tab', { name: 'Actions' })).toBe(true);
  await page.keyboard.press('Alt+p');
  await isFocused(page.locator('#pay')).toBe(true);
});

test('the field that lent the focus gets its blur once the user goes on to another', async () => {
  const { page } = await openDialog('Radix');
  await address(page).evaluate((field) => field.addEventListener('blur', action('blur')));
  await filter(page).click();
  await address(page).click();
  await filter(page).click();
  await log(page, 'before');
  await page.locator('#pay').click();
  await rows(page).toEqual(['before', 'blur']);
});

test("a third party's controls get each event once, and can cancel it", async () => {
  const { page } = await openDialog('Radix');
  await page.getByRole('tab', { name: 'Form' }).click();
  await page.getByText('Tick').click();
  const fields = [page.getByTitle('No x'), page.getByTitle('Nested')];
  for (const field of fields) await field.pressSequentially('xm');
  expect(await Promise.all(fields.map((field) => field.inputValue()))).toEqual(['m', 'xm']);
  expect(await page.locator('output').textContent()).toBe('true xmxm');
  expect(await button(page, 'Measure').getAttribute('aria-pressed')).toBe('false');
  expect(await page.getByRole('checkbox').isChecked()).toBe(true);
});

test('settings without a side open as they were, and the right edge is remembered', async () => {
  const { page } = await openApp();
  const box = () => page.locator('.pk-dock').boundingBox();
  await page.evaluate(() =>
    localStorage.setItem('previewkit.dock', '{"version":1,"open":false,"height":310}'),
  );
  await page.reload();
  await button(page, 'previewkit').click();
  expect(await box()).toMatchObject({ x: 0, y: 490, height: 310 });

  await button(page, 'Move the dock to the right').press('Enter');
  await page.getByRole('separator').press('ArrowLeft');
  const { x } = await box();
  await page.mouse.move(x, 300);
  await page.mouse.down();
  await page.mouse.move(x - 56, 300);
  await page.mouse.up();
  await page.reload();
  expect(await box()).toMatchObject({ x: x - 56, y: 0, width: 500, height: 800 });
  expect(await findViolations(page)).toEqual([]);
  await button(page, 'Move the dock to the bottom').click();
  expect(await box()).toMatchObject({ height: 310 });
});

describe('in its own window', () => {
  test('the dock covers nothing, and works under a native modal dialog', async () => {
    const { page, problems } = await openDialog('native', { colorScheme: 'dark' });
    await page.locator('#pay').focus();
    const [popup] = await Promise.all([page.waitForEvent('popup'), page.keyboard.press('Alt+p')]);
    await log(page, 'lamp', 'desk');
    await filter(popup).pressSequentially('lamp');
    await rows(popup).toEqual(['lamp']);
    expect(await page.locator('previewkit-dock').count()).toBe(0);
    expect(await findViolations(popup)).toEqual([]);

    await popup.getByRole('treeitem').click();
    await popup.getByRole('treeitem').first().getByRole('button', { name: /Copy/ }).click();
    await expect.poll(() => popup.getByRole('status').textContent()).toBe('Copied');
    const [download] = await Promise.all([
      popup.waitForEvent('download'),
      button(popup, 'Export').click(),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toMatch(/lamp.*desk/s);
    await popup.keyboard.press('m');
    await popup.getByLabel('Measure unit').waitFor();
    expect([await address(page).isVisible(), problems]).toEqual([true, []]);
  });

  test('reloading either window, mounting again and closing the window lose no rows', async () => {
    const { page, problems } = await openApp();
    await log(page, 'first', 'first');
    const popup = await popOut(page);
    await rows(popup).toEqual(['first']);

    await popup.reload();
    await log(page, 'second');
    await rows(popup).toEqual(['first', 'second']);

    await page.reload();
    await log(page, 'third');
    await rows(popup).toEqual(['first', 'second', 'third']);
    await expect.poll(() => popup.getByRole('tab').first().textContent()).toBe('Actions 4');

    await page.evaluate(() => {
      mounted.unmount();
      window.mounted = start();
    });
    await rows(popup).toEqual(['first', 'second', 'third']);
    await page.evaluate(() => mounted.unmount());
    await popup.getByRole('heading', { name: 'Waiting for the page' }).waitFor();
    await page.evaluate(() => void start());
    await rows(popup).toEqual(['first', 'second', 'third']);

    await popup.close();
    await rows(page).toEqual(['first', 'second', 'third']);
    const again = await popOut(page);
    await Promise.all([
      again.waitForEvent('close'),
      // The window closes before the click has been confirmed.
      button(again, 'Put the dock back in the page').evaluate((each) =>
        setTimeout(() => each.click()),
      ),
    ]);
    await rows(page).toEqual(['first', 'second', 'third']);
    expect(problems).toEqual([]);
  });

  test('the rows can be read and exported after the page has closed', async () => {
    const { page } = await openApp();
    const popup = await popOut(page);
    await log(page, '<b>lamp</b>');
    await page.close({ runBeforeUnload: true });
    await expect.poll(() => page.isClosed()).toBe(true);
    await popup.getByText('<b>lamp</b>(').click();
    expect(await popup.locator('pre').innerText()).toBe('{\n  "of": "<b>lamp</b>"\n}');
    const [download] = await Promise.all([
      popup.waitForEvent('download'),
      popup.getByRole('link', { name: 'Export' }).click(),
    ]);
    expect(JSON.parse(readFileSync(await download.path(), 'utf8')).actions).toHaveLength(1);
    expect(await findViolations(popup)).toEqual([]);
  });

  test('a window that was closed while the page was away is not opened again', async () => {
    const { page, context } = await openApp();
    const popup = await popOut(page);
    await page.route('**/elsewhere', (route) => route.fulfill({ body: 'Elsewhere' }));
    await page.goto(`${site.url}elsewhere`);
    await popup.close();
    await page.goto(site.url);
    await filter(page).waitFor();
    await expect.poll(() => context.pages().length).toBe(1);
  });

  test('a blocked pop-up is explained, and the dock stays', async () => {
    const { page } = await open(site.url);
    await page.setContent(
      `<iframe sandbox="allow-scripts allow-same-origin" width="900" height="600" src="${site.url}">`,
    );
    const frame = page.frameLocator('iframe');
    await button(frame, 'Pop out into a window').click();
    expect(await frame.getByRole('alert').textContent()).toMatch(/blocked.*Allow pop-ups/);
    expect(await filter(frame).isVisible()).toBe(true);
  });
});
