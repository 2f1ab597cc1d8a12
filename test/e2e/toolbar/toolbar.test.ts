import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { getBandAt, getMarksOn } from '../../support/read-overlays.mjs';
import { previewOf } from '../../support/workbench.mjs';
import {
  canvasText,
  findViolations,
  poll,
  row,
  rowNames,
  useDevServer,
} from '../workbench/project.mjs';
import { FILES } from './files.mjs';

const open = useBrowser();
const server = useDevServer(FILES);

async function openStory(name: string, options?: object) {
  const { page, problems } = await open(server.storyUrl(`card--${name}`), options);
  await canvasText(page).toContain('Lunch');
  const frame = page.frame({ name: 'previewkit-preview' });
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  return {
    page,
    problems,
    frame,
    button,
    size: () => poll(() => frame.evaluate(() => [innerWidth, innerHeight])),
    style: (selector: string, property: string) =>
      poll(() =>
        frame.locator(selector).evaluate((each, key) => getComputedStyle(each)[key], property),
      ),
    async choose(menu: string, name: string) {
      await button(new RegExp(`^${menu}(: \\w[^.]*)?$`)).click();
      await page.getByRole('menuitemradio', { name }).first().click();
    },
  };
}

async function drag(page, selector: string, dx: number, dy: number, whileHeld = async () => {}) {
  const { x, y } = await page.locator(selector).boundingBox();
  await page.mouse.move(x + 8, y + 8);
  await page.mouse.down();
  await page.mouse.move(x + 8 + dx, y + 8 + dy, { steps: 5 });
  await whileHeld();
  await page.mouse.up();
}

test('a viewport is chosen, rotated, dragged, stepped and typed, in one and the same frame', async () => {
  const { page, frame, problems, button, size, choose } = await openStory('plain');
  const full = await frame.evaluate(() => {
    window.isFirst = true;
    return [innerWidth, innerHeight];
  });
  await choose('Viewport', 'Small mobile');
  await size().toEqual([320, 568]);
  await button('Rotate the viewport').click();
  await size().toEqual([568, 320]);

  await poll(() => frame.evaluate(() => steps.splice(0).length)).toBe(0);
  await drag(page, '.vp-corner', -50, 30, async () => {
    await size().toEqual([468, 350]);
    expect(await frame.evaluate(() => steps)).toEqual([]);
  });
  await button('Viewport: Custom').waitFor();
  await page.getByLabel("Resize the viewport's width").press('ArrowRight');
  await size().toEqual([478, 350]);
  await page.getByLabel("Resize the viewport's height").press('Shift+ArrowUp');
  await size().toEqual([478, 250]);

  const width = page.getByLabel('Viewport width');
  for (const [typed, applied] of [
    ['5', 40],
    ['', 40],
    ['99999', 9999],
    ['1500', 1500],
  ]) {
    await width.fill(typed);
    await width.press('Enter');
    await size().toEqual([applied, 250]);
    expect(await width.inputValue()).toBe(String(applied));
  }
  // It is wider than the stage, which scrolls, and the edge still follows the pointer.
  await page.locator('.vp-width').scrollIntoViewIfNeeded();
  await drag(page, '.vp-width', -100, 0);
  await size().toEqual([1400, 250]);

  await choose('Viewport', 'Responsive');
  await size().toEqual(full);
  await choose('Viewport', 'Custom size');
  await size().toEqual(full.map((side) => side - 40));
  await page.keyboard.press('Alt+v');
  await size().toEqual([320, 568]);
  await frame.locator('h2').click();
  await page.keyboard.press('Alt+Shift+V');
  await size().toEqual(full);
  expect([await frame.evaluate(() => window.isFirst), problems]).toEqual([true, []]);
});

test('highlight and measure stay exact as the viewport changes and the stage scrolls', async () => {
  const { page, frame, button, size, choose } = await openStory('plain');
  await frame.evaluate(() =>
    __STORYBOOK_ADDONS_CHANNEL__.emit('storybook/highlight/add', {
      id: 'card',
      selectors: ['article'],
    }),
  );
  await button('Measure').click();
  for (const [name, sides] of [
    ['Small mobile', [320, 568]],
    ['Desktop', [1280, 1024]],
  ]) {
    await choose('Viewport', name);
    await size().toEqual(sides);
    await page.locator('.wb-stage').evaluate((stage) => stage.scrollTo(150, 30));
    await poll(() => getMarksOn(frame, 'article')).toEqual(['card']);
    await previewOf(page)
      .locator('article')
      .hover({ position: { x: 5, y: 5 } });
    const bands = () =>
      Promise.all([-1, 1, 18, 20].map((inset) => getBandAt(frame, 'article', inset)));
    await poll(bands).toEqual(['margin', 'padding', 'padding', 'content']);
  }
});

test('a story’s own globals fix each tool, which says so, and last only for that story', async () => {
  const { page, frame, button, size, style, choose } = await openStory('plain');
  await choose('Viewport', 'Large mobile');
  await row(page, 'Fixed').click();
  await poll(() => frame.evaluate(() => window.playedAt)).toBe(812);
  await size().toEqual([812, 375]);
  await style('body', 'backgroundColor').toBe('rgb(51, 51, 51)');
  await style('body', 'backgroundImage').toContain('linear-gradient');
  await style('h2', 'outlineStyle').toBe('solid');
  for (const name of ['Viewport: iPhone X', 'Background: dark', 'Theme: night', 'Locale: French']) {
    await button(`${name} (set by this story)`).click();
    expect(await page.getByRole('menu').innerText()).toContain('Set by this story');
    await page.keyboard.press('Escape');
  }
  for (const name of ['Grid', 'Outlines']) expect(await button(name).isDisabled()).toBe(true);
  expect(await page.locator('.vp-handle').count()).toBe(0);

  await row(page, 'Plain').click();
  await size().toEqual([414, 896]);
  await style('body', 'backgroundColor').toBe('rgba(0, 0, 0, 0)');
  await style('body', 'backgroundImage').toBe('none');
  await style('h2', 'outlineStyle').toBe('none');
});

test('a project’s own options, Storybook 8’s defaults, and `disable` apply', async () => {
  const { page, frame, problems, size, style, choose } = await openStory('own', {
    // Wide enough for the size fields to fit into the toolbar's one row.
    viewport: { width: 1400, height: 800 },
  });
  const full = await frame.evaluate(() => [innerWidth, innerHeight]);
  await choose('Viewport', 'Fluid');
  await size().toEqual([500, full[1] - 40 - 20]);
  await choose('Background', 'Sand');
  await style('body', 'backgroundColor').toBe('rgb(244, 233, 208)');

  await row(page, 'Older').click();
  await size().toEqual([568, 320]);
  await style('body', 'backgroundColor').toBe('rgb(208, 244, 224)');
  await choose('Background', 'None');
  await style('body', 'backgroundColor').toBe('rgba(0, 0, 0, 0)');
  await choose('Viewport', 'Responsive');
  await size().toEqual(full);

  await choose('Viewport', 'Tablet');
  await choose('Background', 'ink');
  await style('body', 'backgroundColor').toBe('rgb(17, 17, 17)');
  await row(page, 'Off').click();
  await size().toEqual(full);
  await style('body', 'backgroundColor').toBe('rgba(0, 0, 0, 0)');
  const tools = page.getByRole('toolbar', { name: 'Tools' }).getByRole('button');
  expect(await tools.evaluateAll((all) => all.map((each) => each.ariaLabel))).toEqual([
    'Measure',
    'Vision',
  ]);
  expect(problems).toEqual([]);
});

test('outlines run no loader and render nothing, and the real addon’s decorators switch themes', async () => {
  const { page, frame, button, style, choose } = await openStory('plain');
  const before = await frame.evaluate(() => steps);
  for (const expected of ['solid', 'none']) {
    await button('Outlines').click();
    await style('li:first-child', 'outlineStyle').toBe(expected);
  }
  await page.keyboard.press('Alt+o');
  await style('li:first-child', 'outlineStyle').toBe('solid');
  expect(await frame.evaluate(() => steps)).toEqual(before);

  const theme = () =>
    poll(() => frame.locator('html').evaluate((html) => [html.className, html.dataset.theme]));
  await theme().toEqual(['day', 'day']);
  await choose('Theme', 'night');
  await theme().toEqual(['night', 'night']);
});

test('a docs page has no viewport and no panels, and each of its stories has its own background', async () => {
  const { page, frame, button, size, style, choose } = await openStory('plain');
  const width = await frame.evaluate(() => innerWidth);
  await choose('Viewport', 'Small mobile');
  await choose('Background', 'dark');
  await style('body', 'backgroundColor').toBe('rgb(51, 51, 51)');
  await frame.evaluate(() =>
    __STORYBOOK_ADDONS_CHANNEL__.emit('selectStory', { storyId: 'page--docs' }),
  );
  const read = (selector: string, property: string) =>
    poll(() =>
      frame
        .locator(selector)
        .evaluateAll(
          (all, key) => all.slice(-3).map((each) => getComputedStyle(each)[key]),
          property,
        ),
    );
  const [dark, light, white] = [51, 248, 255].map((level) => `rgb(${level}, ${level}, ${level})`);
  await read('.docs-story', 'backgroundColor').toEqual([dark, light, white]);
  await style('body', 'backgroundColor').not.toBe(dark);
  await button('Outlines').click();
  await read('.docs-story p', 'outlineStyle').toEqual(['solid', 'solid', 'none']);
  await style('h1', 'outlineStyle').toBe('none');
  expect(await frame.evaluate(() => innerWidth)).toBe(width);
  expect([await button(/^Viewport/).count(), await page.getByRole('tab').count()]).toEqual([0, 0]);

  await row(page, 'Plain').click();
  await size().toEqual([320, 568]);
  await page.getByRole('tab', { name: 'Actions' }).waitFor();
});

test('the tag filter works with the search and with next, and is kept', async () => {
  const { page } = await open(server.url);
  // The first story is `deprecated`, which the project excludes at first.
  await canvasText(page).toContain('Lunch');
  await rowNames(page).toEqual(['Card', 'Plain', 'Fixed', 'Own', 'Older', 'Off']);
  await page.getByRole('button', { name: 'Filter by tag: 1 chosen' }).click();
  await page.getByRole('checkbox', { name: 'stable 2' }).press('Space');
  await rowNames(page).toEqual(['Card', 'Plain', 'Own']);
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Next story' }).click();
  await poll(() => page.url()).toContain('card--own');

  await page.reload();
  await page.getByText('2 of 6: not deprecated, stable').waitFor();
  await page.getByRole('searchbox', { name: 'Search stories' }).fill('o');
  await rowNames(page).toEqual(['Card', 'Own']);
  await page.getByRole('button', { name: 'Clear the filter' }).click();
  await rowNames(page).toEqual(['Aged', 'Old', 'Card', 'Own', 'Older', 'Off']);
});

test('settings of the first release open whole, and the chosen panel is kept and in view', async () => {
  const stored = {
    version: 1,
    theme: 'dark',
    sidebarOpen: false,
    sidebarWidth: 300,
    panelOpen: true,
    panelHeight: 200,
  };
  const { page } = await openStory('fixed', { viewport: { width: 280, height: 700 } });
  await page.evaluate(
    (text) => localStorage.setItem('previewkit.workbench', text),
    JSON.stringify(stored),
  );
  await page.reload();
  const tab = page.getByRole('tab', { name: 'Accessibility' });
  await tab.click();
  await page.reload();
  await poll(() => tab.getAttribute('aria-selected')).toBe('true');
  await poll(() => tab.evaluate((each) => each.getBoundingClientRect().right)).toBeLessThanOrEqual(
    280,
  );
  expect(await page.evaluate(() => JSON.parse(localStorage['previewkit.workbench']))).toEqual({
    ...stored,
    selectedPanel: expect.any(String),
  });
});

test.each([
  ['light', 1200],
  ['dark', 360],
])('the tools and the filter pass axe, in %s at %i px', async (colorScheme, width) => {
  const { page, button, choose } = await openStory('older', {
    colorScheme,
    viewport: { width, height: 700 },
  });
  await choose('Viewport', 'Tablet');
  await button(/^Viewport/).click();
  const menu = await page.getByRole('menu').boundingBox();
  expect([menu.x >= 0, menu.x + menu.width <= width]).toEqual([true, true]);
  expect(await findViolations(page)).toEqual([]);
  await page.keyboard.press('Escape');
  if (width < 720) await button('Story list').click();
  await button(/^Filter by tag/).click();
  expect(await findViolations(page)).toEqual([]);
});
