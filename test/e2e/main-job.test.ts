import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser-session.mjs';
import { getBandAt, getMarksOn } from '../support/read-overlays.mjs';
import { serveFiles } from '../support/serve-files.mjs';
import { startWorkbench } from '../support/workbench.mjs';

const open = useBrowser();
let workbench;
let files;
beforeAll(async () => {
  [workbench, files] = await Promise.all([startWorkbench(), serveFiles()]);
});
afterAll(() => Promise.all([workbench.close(), files.close()]));

async function openStory(id) {
  const opened = await open(workbench.storyUrl(id));
  const frame = await (
    await opened.page.waitForSelector('#storybook-preview-iframe:not([hidden])')
  ).contentFrame();
  await frame.waitForSelector('.shop');
  return { ...opened, frame };
}

/** The page has a strict CSP with Trusted Types, and loads the script-tag build. */
async function openPlainPage() {
  const opened = await open(`${files.url}examples/plain-html/`);
  return { ...opened, frame: opened.page.mainFrame() };
}

const click = (scope, name) => scope.getByRole('button', { name, exact: true }).first().click();
const textOf = (locator) => expect.poll(() => locator.textContent());

describe.each([
  {
    host: 'the workbench',
    start: () => openStory('shop-product-grid--long-list'),
    logged: ['Add to cart', /onAdd\(\{id: "fern-S", name: "Boston fern, S".*, 1\)/],
    marked: ['.sold-out', 'sold-out', 'Unmark sold out'],
    distant: ['.product:last-child', 'Find the last'],
  },
  {
    host: 'a plain page',
    start: openPlainPage,
    logged: ['Subscribe', /subscribe\(FormData.*hello@example\.com/],
    marked: ['[required]', 'required', 'Unmark required'],
    distant: ['#small-print', 'Find the small print'],
  },
])('in $host', ({ start, logged, marked, distant }) => {
  test('a click logs an action with its arguments', async () => {
    const { page, frame, problems } = await start();
    await click(frame, logged[0]);
    await textOf(page.getByRole('region', { name: 'Actions' })).toMatch(logged[1]);
    await textOf(page.getByRole('tab', { name: /Actions/ })).toBe('Actions 1');
    expect(problems).toEqual([]);
  });

  test('highlights are added, removed and reset', async () => {
    const { frame, problems } = await start();
    const [selector, id, remove] = marked;
    const marks = () =>
      expect.poll(async () => [await getMarksOn(frame, selector), await getMarksOn(frame, 'h1')]);
    await click(frame, 'Mark the title');
    await marks().toEqual([[id], ['title']]);
    await click(frame, remove);
    await marks().toEqual([[], ['title']]);
    await click(frame, 'Reset marks');
    await marks().toEqual([[], []]);
    expect(problems).toEqual([]);
  });

  test('scroll-into-view brings an element on screen and flashes it', async () => {
    const { frame } = await start();
    const isOnScreen = () =>
      frame.$eval(distant[0], (element) => element.getBoundingClientRect().bottom < innerHeight);
    expect(await isOnScreen()).toBe(false);
    await click(frame, distant[1]);
    await expect.poll(() => getMarksOn(frame, distant[0])).toHaveLength(1);
    await expect.poll(isOnScreen).toBe(true);
  });

  test('M with focus on either side, and the ruler, show the box model', async () => {
    const { page, frame, problems } = await start();
    const ruler = page.getByRole('button', { name: 'Measure', exact: true });
    const pressM = (locator) => async () => {
      await locator.focus();
      await page.keyboard.press('m');
    };
    const switches = [
      pressM(frame.getByRole('button', { name: 'Reset marks' })),
      pressM(page.getByRole('tab').first()),
      () => ruler.click(),
    ];
    for (const toggle of switches) {
      await toggle();
      await frame.hover('.card', { position: { x: 8, y: 8 } });
      await expect.poll(() => getBandAt(frame, '.card', 8)).toBe('padding');
      expect(await getBandAt(frame, '.card', 30)).toBe('content');
      await expect.poll(() => ruler.getAttribute('aria-pressed')).toBe('true');
      await toggle();
      await expect.poll(() => getBandAt(frame, '.card', 8)).toBe('no canvas');
      await expect.poll(() => ruler.getAttribute('aria-pressed')).toBe('false');
    }
    expect(problems.filter((text) => !text.includes('willReadFrequently'))).toEqual([]);
  });
});

test('a third-party addon fills its panel, answers it, and uses the logger', async () => {
  const { page, frame, problems } = await openStory('shop-product-grid--skipped-heading');
  await page.getByRole('tab', { name: 'Headings' }).click();
  await click(page, 'h4 Care guides skips a level');
  await expect.poll(() => getMarksOn(frame, 'h4')).toHaveLength(1);
  expect(new Set(problems)).toEqual(
    new Set([
      'headings: `depth` is deprecated. Use `maxLevel`.',
      'headings: "Care guides" skips a level.',
    ]),
  );
});

test('a controlled input on updateArgs keeps its focus and caret under fast typing', async () => {
  const { page, frame } = await openStory('shop-delivery-form--controlled');
  await frame.$eval('[name=street]', (input) => {
    input.focus();
    input.setSelectionRange(3, 3);
  });
  const typed = 'mmm many more moments '.repeat(3);
  await page.keyboard.type(typed);
  const state = await frame.$eval('[name=street]', (input) => [
    input.value,
    input.selectionStart,
    input.matches(':focus'),
  ]);
  expect(state).toEqual([`12 ${typed}Garden Row`, 3 + typed.length, true]);
  expect(await getBandAt(frame, '.card', 8)).toBe('no canvas');
});
