import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { previewOf } from '../../support/workbench.mjs';
import { FILES } from './look-project.mjs';
import { canvasText, findViolations, inDevAndBuild, poll, row, useDevServer } from './project.mjs';

const server = useDevServer(FILES);
const open = useBrowser();

const style = (locator, name) =>
  poll(() => locator.evaluate((node, key) => getComputedStyle(node)[key], name));
const button = (page, name) => page.getByRole('button', { name, exact: true });
const sidebar = (page) => page.locator('.wb-sidebar');
const panels = (page) => page.locator('.wb-panels');
const shown = (page) =>
  poll(async () => {
    const parts = { list: sidebar(page), bar: page.locator('.wb-bar'), panels: panels(page) };
    const names = [];
    for (const [name, part] of Object.entries(parts)) if (await part.isVisible()) names.push(name);
    return names.join(' ');
  });

async function openStory(url, end = 'pot--plain', options = {}) {
  const opened = await open(`${url}?path=/story/${end}`, options);
  await canvasText(opened.page).toBe('Fern');
  return opened;
}

test.each(inDevAndBuild(server))("a team's brand and head apply in %s", async (_, start) => {
  const { url, output } = await start();
  const { page, problems } = await openStory(url);
  const logo = page.getByRole('img', { name: 'Plant shop' });
  await poll(() => logo.evaluate((image) => image.naturalWidth)).toBe(120);
  const link = page.locator('h1 a');
  expect(await link.evaluate((a) => [a.getAttribute('href'), a.target])).toEqual([
    './about',
    '_self',
  ]);
  expect(await page.title()).toBe('Pot – Plain · Plant shop');
  await style(sidebar(page), 'backgroundColor').toBe('rgb(18, 53, 43)');
  await style(page.locator('.wb-bar'), 'backgroundColor').toBe('rgb(244, 236, 208)');
  await style(page.locator('.pk-panels'), 'backgroundColor').toBe('rgb(255, 253, 245)');
  await style(page.locator('iframe'), 'backgroundColor').toBe('rgb(250, 250, 240)');
  await style(page.getByRole('treeitem', { selected: true }), 'backgroundColor').toBe(
    'rgb(180, 35, 90)',
  );
  await style(sidebar(page), 'fontFamily').toBe('Georgia, serif');
  await style(page.getByRole('searchbox').first(), 'borderRadius').toBe('11px');
  expect(await findViolations(page)).toEqual([]);

  const head = await page.evaluate(async () => {
    const icons = [...document.querySelectorAll('link[rel=icon]')];
    return {
      icons: await Promise.all(icons.map(async ({ href }) => (await fetch(href)).text())),
      team: document.querySelector('meta[name=team]').content,
      fromMain: window.fromMain,
    };
  });
  expect(head).toEqual({
    icons: [FILES['brand/favicon.svg']],
    team: 'growers',
    fromMain: '$& </body>',
  });
  await style(logo, 'outlineWidth').toBe('7px');
  await style(row(page, 'Plain'), 'wordSpacing').toBe('3px');
  expect(output).toMatch(/manager-head\.html.*: \.sidebar-item > a\./);

  const docs = previewOf(page).locator('.sbdocs-wrapper');
  await row(page, 'Docs').click();
  await style(docs, 'backgroundColor').toBe('rgb(255, 253, 245)');
  await style(docs.locator('h1'), 'fontFamily').toBe('Georgia, serif');

  await page.evaluate(() => goDark());
  await style(sidebar(page), 'colorScheme').toBe('dark');
  await style(docs.locator('h1'), 'fontFamily').toMatch(/Nunito Sans/);
  await poll(() => docs.getAttribute('class')).toContain('pkd-dark');
  expect(await page.locator('h1 b').evaluate((b) => b.outerHTML)).toBe('<b>Night</b>');
  expect(await page.title()).toBe('Pot – Docs · Night shop');
  expect(await findViolations(page)).toEqual([]);

  await row(page, 'Seed').click();
  await style(docs, 'backgroundColor').toBe('rgb(32, 16, 48)');
  await style(docs.locator('h1'), 'color').toBe('rgb(255, 255, 255)');
  await style(docs.locator('.pkd-table').first(), 'fontFamily').toBe('Courier');
  expect(problems).toEqual([expect.stringMatching(/inputBg.*bleu/)]);
});

test('the project, the story and the user each have their say in the layout', async () => {
  const { page, problems } = await openStory(server.url);
  expect(await sidebar(page).boundingBox()).toMatchObject({ width: 222 });
  expect(await panels(page).boundingBox()).toEqual({ x: 867, y: 0, width: 333, height: 800 });
  expect(await page.getByRole('tab', { selected: true }).innerText()).toMatch(/Actions/);
  const eject = page.getByRole('link', { name: 'Open the story alone' });
  const tools = () =>
    Promise.all(
      [eject, button(page, 'Zoom'), page.getByRole('button', { name: /^Background/ })].map((each) =>
        each.count(),
      ),
    );
  expect(await tools()).toEqual([0, 1, 0]);

  await row(page, 'Quiet').click();
  await shown(page).toBe('list bar');
  await poll(tools).toEqual([1, 0, 0]);
  await row(page, 'Landing').click();
  await shown(page).toBe('bar panels');
  await page.goBack();
  await page.goBack();
  await shown(page).toBe('list bar panels');

  await previewOf(page)
    .locator('body')
    .evaluate(() => Object.assign(window, { isSamePage: true }));
  await button(page, 'Full screen').click();
  await shown(page).toBe('bar');
  await page.keyboard.press('Alt+t');
  await shown(page).toBe('');
  await page.keyboard.press('Alt+t');
  await page.keyboard.press('Alt+f');
  await button(page, 'Dock at the right').click();
  await poll(() => panels(page).boundingBox()).toMatchObject({ x: 222, width: 978 });
  expect(
    await previewOf(page)
      .locator('body')
      .evaluate(() => window.isSamePage),
  ).toBe(true);
  await page.reload();
  await poll(() => panels(page).boundingBox()).toMatchObject({ x: 222, width: 978 });
  expect(problems).toEqual([]);
});

test('zoom scales a story, and a viewport keeps its size and its handles', async () => {
  const { page } = await openStory(server.url, 'pot--sized&panel=0');
  const story = previewOf(page).getByRole('button');
  const frame = page.locator('iframe');
  const whole = await frame.boundingBox();
  const readWidth = () => story.evaluate(() => innerWidth);
  await button(page, 'Zoom').click();
  await page.getByRole('menuitemradio', { name: '200%' }).click();
  await poll(readWidth).toBe(whole.width / 2);
  expect(await frame.boundingBox()).toMatchObject({ x: whole.x, width: whole.width });

  await page.getByRole('button', { name: /^Viewport/ }).click();
  await page.getByRole('menuitemradio', { name: /^S\b/ }).click();
  await poll(readWidth).toBe(200);
  expect(await frame.boundingBox()).toMatchObject({ width: 400, height: 300 });
  const handle = await page.locator('.vp-height').boundingBox();
  await page.mouse.move(handle.x + 50, handle.y + 10);
  await page.mouse.down();
  await page.mouse.move(handle.x + 50, handle.y + 70);
  await page.mouse.up();
  await poll(() => story.evaluate(() => innerHeight)).toBe(180);

  await story.focus();
  await page.keyboard.press('Alt+-');
  await poll(() => frame.boundingBox()).toMatchObject({ width: 300 });
  await page.keyboard.press('Alt+0');
  await poll(() => frame.boundingBox()).toMatchObject({ width: 200 });
});

test('an address can make the workbench fit for embedding', async () => {
  const end = 'pot--plain&singleStory=true&shortcuts=false&panel=bottom&addonPanel=addon-controls';
  const { page } = await openStory(server.url, end);
  await shown(page).toBe('bar panels');
  expect(await page.getByRole('tab', { selected: true }).innerText()).toMatch(/Controls/);
  expect(await page.getByRole('button', { name: /Story list|Next story/ }).count()).toBe(0);
  const isTaken = (node) =>
    !node.dispatchEvent(
      new KeyboardEvent('keydown', { key: 'a', altKey: true, bubbles: true, cancelable: true }),
    );
  await poll(() => previewOf(page).locator('body').evaluate(isTaken)).toBe(false);
  expect(await page.locator('body').evaluate(isTaken)).toBe(false);
  await shown(page).toBe('bar panels');
  expect(await page.evaluate(() => localStorage.getItem('previewkit.workbench'))).toBe(null);
});

test("an address's layout goes on to the next story, until the reader chooses", async () => {
  const { page } = await openStory(server.url, 'pot--plain&nav=false&panel=bottom');
  await page.getByRole('button', { name: /^Next story/ }).click();
  await poll(() => page.url()).toMatch(/pot--quiet&nav=false&panel=bottom$/);
  await page.getByRole('button', { name: /^Story list/ }).click();
  await row(page, 'Plain').click();
  await poll(() => page.url()).toMatch(/pot--plain&panel=bottom$/);
});
