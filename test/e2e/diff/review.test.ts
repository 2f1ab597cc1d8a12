import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { serveReview } from '../../../hosts/review/node/serve-review.ts';
import { writeReview } from '../../../hosts/review/node/write-review.ts';
import { launchBrowser } from '../../../scripts/browser.mjs';
import { useBrowser } from '../../support/browser-session.mjs';
import { serveFiles } from '../../support/serve-files.mjs';
import { findViolations } from '../workbench/project.mjs';
import { CAUSES, createCause, createSample, MARKUP } from './review-sample.mjs';

const open = useBrowser();
/** An emulated pixel ratio leaves the widths of borders alone. A real one rounds them. */
const openOnFineScreen = useBrowser(['--force-device-scale-factor=1.1', '--window-size=1200,800']);
const dir = mkdtempSync(join(tmpdir(), 'a review #'));
const pictures = join(dir, 'pictures');
const IN_FILE = [
  { id: CAUSES.text.id, base: '1a2b3c4d', account: 'p.care' },
  { id: 'ffff0000', base: '99999999', account: 'of another comparison' },
];
const CARD = `#/cause=${CAUSES.padding.id}&story=shop-card--modes`;
let report;
let url;

async function write(name, content) {
  await writeReview(content, pictures, join(dir, name), IN_FILE);
  return pathToFileURL(join(dir, name, 'index.html')).href;
}

beforeAll(async () => {
  mkdirSync(pictures);
  const browser = await launchBrowser();
  report = await createSample(browser, pictures).finally(() => browser.close());
  url = await write('review', report);
});
afterAll(() => rmSync(dir, { recursive: true, force: true }));

const press = async (page, ...keys) => {
  for (const key of keys) await page.keyboard.press(key);
};
const textOf = (locator) => expect.poll(() => locator.textContent());
const heading = (page) => textOf(page.getByRole('heading', { level: 1 }));
const progress = (page) => textOf(page.getByRole('contentinfo'));
const marked = (page, side) => page.locator(`[data-side=${side}] [data-causes]`);
const measured = (page) => textOf(page.locator('.pk-measure-status'));

/** The colour on the screen at a share of an element's width, near its top. */
async function readColor(page, locator, share) {
  const { x, y, width, height } = await locator.boundingBox();
  const clip = { x: x + width * share, y: y + height * 0.2, width: 1, height: 1 };
  return PNG.sync.read(await page.screenshot({ clip })).data.toString('hex', 0, 3);
}

test('from the disk, it lists causes first, keeps markup as text, and walks by keyboard', async () => {
  const { page, problems } = await open(url);
  await expect
    .poll(() => page.getByRole('treeitem').allTextContents())
    .toEqual([
      'Overview 1 note',
      ` error TypeError: ${MARKUP}  1 story`,
      '.button padding-inline 12px → 16px src/button.css:14 3 stories',
      'p.care text …once… → …twice…  1 story',
      'onSubmit amount 1250 → 12.5  1 story, same pixels',
      ' --brand #c00 → #06c src/theme.css:3 1 story',
      'Broken 1',
      `Form / ${MARKUP}`,
      'Unstable 1',
      'Clock / Live',
      'Added 1',
      'Button / Ghost',
      'Skipped 1',
      'Unchanged 1',
    ]);
  await textOf(page.getByRole('list', { name: 'Notes' })).toBe(report.notes[0]);

  await press(page, 'n', 'n', 'j', 'j', ']');
  await heading(page).toBe('Shop / Card / Modes');
  expect(page.url()).toBe(`${url}${CARD}&mode=dark`);
  await page.reload();
  await textOf(page.getByRole('group', { name: 'Mode' }).locator('[aria-pressed=true]')).toContain(
    'dark',
  );
  await press(page, 'n', 'n');
  await textOf(page.getByRole('main')).toContain('Changed, with the same pixels');

  await page.keyboard.type('/clock');
  await press(page, 'Enter');
  await textOf(page.getByRole('main')).toMatch(
    /differ in the text of span.clock.*First take.*Second take/,
  );
  expect(await page.getByRole('treeitem').count()).toBe(3);
  expect(problems).toEqual([]);
});

test('each view shows the right pixels, also 19,000 px down', async () => {
  const { page } = await open(url + CARD);
  const button = marked(page, 'head');
  await expect.poll(() => readColor(page, marked(page, 'base'), 0.1)).toBe('cc0000');
  expect(await readColor(page, button, 0.1)).toBe('0066cc');
  await press(page, '2');
  await expect.poll(() => readColor(page, button, 0.1)).toBe('cc0000');
  expect(await readColor(page, button, 0.8)).toBe('0066cc');
  await page.getByRole('slider').press('Home');
  expect(await readColor(page, button, 0.1)).toBe('0066cc');
  await page.getByRole('slider').dragTo(page.getByRole('region', { name: 'Before and after' }));
  expect(await readColor(page, marked(page, 'base'), 0.8)).toBe('cc0000');
  await press(page, '3');
  await expect.poll(() => readColor(page, button, 0.1)).toBe('e5399e');

  await press(page, '1', 'j');
  await heading(page).toContain('Tall');
  await expect.poll(() => readColor(page, button, 0.1)).toBe('cc0000');
  await page.getByRole('region', { name: 'Before' }).evaluate((pane) => pane.scrollTo(0, 500));
  const after = page.getByRole('region', { name: 'After' });
  await expect.poll(() => after.evaluate((pane) => pane.scrollTop)).toBe(500);
  await page.getByRole('button', { name: 'Next change' }).click();
  await expect.poll(() => after.evaluate((pane) => pane.scrollTop)).toBeGreaterThan(18_000);

  await page.getByRole('link', { name: '3 of 3' }).click();
  const crop = page.getByRole('link', { name: /Tall/ }).locator('.rv-crops > span').last();
  const showsButton = async () =>
    PNG.sync.read(await crop.screenshot()).data.includes(Buffer.from('cc0000ff', 'hex'));
  await expect.poll(showsButton).toBe(true);
});

test("a highlight's menu has the old and new values, and leads to its cause", async () => {
  const { page } = await open(url + CARD);
  await page.locator('[data-mark]').nth(1).waitFor();
  await marked(page, 'head').click({ force: true });
  await expect
    .poll(() =>
      page.getByRole('menu', { name: 'button.button' }).locator('.pk-row-title').allTextContents(),
    )
    .toEqual(['padding-inline: 12px → 16px', '--brand: #c00 → #06c']);
  await press(page, 'ArrowDown', 'Enter');
  await expect.poll(() => page.url()).toContain(`cause=${CAUSES.brand.id}&story=shop-card--modes`);
});

test.each([
  ['a plain', () => open(url + CARD)],
  ['a finer', () => openOnFineScreen(url + CARD, { viewport: null })],
])("M gives the story's pixels at any zoom, on %s screen", async (_, openCard) => {
  const { page } = await openCard();
  const numbers = async () =>
    (await page.locator('.pk-measure-status').textContent()).split(', ').sort();
  const BUTTON = ['border 1', 'content 60 × 20', 'margin 6', 'margin 9', 'padding 8'];
  const AFTER = [...BUTTON, 'button.button  94 × 38', 'padding 16'].sort();
  await marked(page, 'head').waitFor();
  await press(page, 'm');
  await expect.poll(numbers).toEqual(AFTER);
  for (const zoom of ['fit', '2']) {
    await page.getByRole('combobox', { name: 'Zoom' }).selectOption(zoom);
    await page.getByRole('region', { name: 'Before' }).focus();
    await expect.poll(numbers).toEqual([...BUTTON, 'button.button  86 × 38', 'padding 12'].sort());
    await press(page, 'Tab');
    if (await page.getByRole('button', { name: 'Next change' }).count()) await press(page, 'Tab');
    await expect.poll(numbers).toEqual(AFTER);
  }
  await press(page, 'ArrowUp');
  await measured(page).toMatch(/^div.card {2}266 × 90, .*border 3/);
  await press(page, 'ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowUp');
  await measured(page).toMatch(/^html {2}1200 × /);
});

test('as static files, it offers the command and the whole new file', async () => {
  const { page } = await open(url + CARD);
  await press(page, 'a');
  await page.getByRole('treeitem', { name: /Ghost/ }).getByRole('button').click();
  await page.reload();
  await progress(page).toContain('npx previewkit diff --accept aaaa0001,aaaa0006Copy');
  await press(page, 'Shift+A');
  await progress(page).toContain('6 of 6 causes accepted');
  await press(page, 'u');
  await progress(page).toContain('3 of 6 causes accepted');

  await page.getByRole('button', { name: 'Accepted p.care text' }).click();
  await progress(page).toContain('To take back 1 cause, save the file');
  const saved = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save accepted-changes.txt' }).click();
  const lines = readFileSync(await (await saved).path(), 'utf8').split('\n');
  expect(lines.slice(1).map((line) => line.split(' ')[0])).toEqual([
    'aaaa0001@1a2b3c4d',
    'aaaa0006@1a2b3c4d',
    'ffff0000@99999999',
    '',
  ]);
});

test('served, Accept records at once, and never claims what was not recorded', async () => {
  const calls = [];
  let fault;
  const server = await serveReview({
    dir: join(dir, 'review'),
    async onAccept(...call) {
      if (fault) throw new Error(fault);
      calls.push(call);
    },
  });
  onTestFinished(server.close);
  const { page } = await open(server.url + CARD);
  await press(page, 'a');
  await progress(page).toContain('Accepted 1 cause in accepted-changes.txt');
  expect(calls).toEqual([[[CAUSES.padding.id], true]]);
  await page.reload();
  await progress(page).toContain('2 of 6 causes accepted');

  fault = 'the file is read-only.';
  await press(page, 'a');
  await progress(page).toContain(`2 of 6 causes acceptedCannot record: ${fault}`);
  await server.close();
  await press(page, 'a');
  await progress(page).toContain('the server has stopped.');
});

test('it works below any path, under a strict policy', async () => {
  const policy = "default-src 'self'; require-trusted-types-for 'script'";
  const site = await serveFiles(join(dir, 'review'), '/ci/12/', {
    'content-security-policy': policy,
  });
  onTestFinished(site.close);
  const { page, problems } = await open(site.url + CARD);
  await expect.poll(() => page.locator('[data-mark]').count()).toBe(2);
  expect(problems).toEqual([]);
});

test.each([
  ['light', 1200],
  ['dark', 375],
])('axe finds nothing in %s, %d px wide, and nothing sticks out', async (colorScheme, width) => {
  const { page } = await open(url, { colorScheme, viewport: { width, height: 800 } });
  // The overview, a cause, a story with a choice and the keys, and a broken one.
  for (const keys of [[], ['n', 'n'], ['j', 'j', '2', 'a'], ['p'], ['?']]) {
    await press(page, ...keys);
    await page.waitForTimeout(100);
    expect(await findViolations(page), `after ${keys}`).toEqual([]);
    expect(await page.locator('.rv-app').evaluate((app) => app.scrollWidth)).toBe(width);
  }
});

test('of 1,000 stories and causes, it renders and loads only what is in view', async () => {
  const [sample] = report.stories;
  const stories = Array.from({ length: 1000 }, (_, at) => {
    const own = createCause(`bbbb${String(at).padStart(4, '0')}`, {
      element: `.item-${at}`,
      name: 'top',
      old: '0',
      new: '1px',
    });
    return { ...sample, id: `item--${at}`, name: `Item ${at}`, causes: [CAUSES.padding, own] };
  });
  const { page } = await open(await write('large', { ...report, stories }));
  const countNodes = () => page.locator('*').count();
  await progress(page).toContain('0 of 1,001 causes');
  await expect.poll(() => page.locator('img').count()).toBeGreaterThan(0);
  expect(await page.locator('img').count()).toBeLessThan(40);
  const overview = page.getByRole('region', { name: 'Overview' });
  await overview.press('End');
  await page.getByRole('link', { name: /item-999/ }).click();
  await page.goBack();
  await page.getByRole('link', { name: /item-999/ }).waitFor();
  await press(page, 'n', 'j');
  await page.getByRole('tree').press('End');
  await heading(page).toBe('Shop / Button / Item 999');
  await textOf(page.getByRole('treeitem', { selected: true })).toContain('.item-999');
  expect(await countNodes()).toBeLessThan(1000);
});

test('it says when there is no change, and when a picture is missing', async () => {
  const { page } = await open(
    await write('clean', { ...report, stories: report.stories.slice(-2) }),
  );
  await textOf(page.getByRole('heading', { level: 2 })).toBe('No change');

  const broken = await write('incomplete', report);
  rmSync(join(dir, 'incomplete/pictures'), { recursive: true });
  await page.goto(broken + CARD);
  await textOf(page.getByRole('region', { name: 'After' })).toMatch(/\.png is missing/);
});
