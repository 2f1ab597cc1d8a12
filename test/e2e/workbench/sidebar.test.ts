import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { previewOf } from '../../support/workbench.mjs';
import {
  canvasText,
  findViolations,
  noticeText,
  poll,
  row,
  rowNames,
  useDevServer,
} from './project.mjs';

const file = (title, ...names) =>
  `export default { title: ${JSON.stringify(title)} };\n${names.map((name) => `export const ${name} = () => <button>${name} story</button>;`).join('\n')}`;

const MARKUP = '<img src=x onerror=alert(1)>';
const server = useDevServer({
  'src/a.stories.tsx': file('Kit/Forms/Input', 'Empty', 'Filled'),
  'src/b.stories.tsx': file('Kit/Date Picker', 'DatePicker'),
  'src/c.stories.tsx': file('Kit/Café', 'Small', 'Large'),
  'src/d.stories.tsx': `${file('Welcome', 'Welcome')}
    export const Hidden = { tags: ['!dev'], render: () => 'hidden story' };`,
  'src/e.stories.tsx': `export default { title: 'Other/${MARKUP}', args: { count: 1, text: 'a' } };
    export const Values = { render: (args, { globals }) => <p>{JSON.stringify([args, globals.locale])}<input /></p> };`,
  'src/f.stories.tsx': 'export const = ;',
  '.storybook/preview.ts': `export default {
    initialGlobals: { locale: 'en' },
    globalTypes: { locale: { toolbar: { title: 'Locale', items: ['en', { value: 'fr', title: 'French' }] } } },
  };`,
});
const open = useBrowser();
const VALUES = 'other-img-src-x-onerror-alert-1--values';

async function openStory(id, text, options) {
  const session = await open(server.storyUrl(id), options);
  await canvasText(session.page).toContain(text);
  return session;
}
const focused = (page) => poll(() => page.evaluate(() => document.activeElement.textContent));
const path = (page) => new URL(page.url()).search;

test('the tree has roots, groups, components and stories, and titles stay text', async () => {
  const { page, problems } = await open(server.url);
  await canvasText(page).toBe('Welcome story');
  expect(path(page)).toBe('?path=/story/welcome--welcome');
  await rowNames(page).toEqual(['Welcome', 'Kit', 'Forms', 'Date Picker', 'Café', 'Other', MARKUP]);
  await row(page, 'Forms').click();
  await row(page, 'Input').click();
  await canvasText(page).toBe('Empty story');
  expect(await row(page, 'Empty').getAttribute('aria-level')).toBe('4');
  await row(page, 'Date Picker').click();
  await canvasText(page).toBe('DatePicker story');
  expect(await page.title()).toBe('Kit/Date Picker – Date Picker · previewkit');
  expect(problems).toEqual([]);
});

test('the address holds the selection through Back, Forward and a reload', async () => {
  const { page } = await openStory('kit-café--large', 'Large story');
  await row(page, 'Small').click();
  await canvasText(page).toBe('Small story');
  expect(decodeURI(path(page))).toBe('?path=/story/kit-café--small');
  await page.goBack();
  await canvasText(page).toBe('Large story');
  await page.goForward();
  await canvasText(page).toBe('Small story');
  await page.reload();
  await canvasText(page).toBe('Small story');
  expect(await row(page, 'Small').getAttribute('aria-selected')).toBe('true');
});

test('an address may name a hidden story, a docs page or no story at all', async () => {
  const { page } = await openStory('welcome--hidden', 'hidden story');
  await page.goto(`${server.url}?path=/docs/kit-forms-input--docs`);
  await canvasText(page).toBe('Empty story');
  await page
    .frame({ name: 'previewkit-preview' })
    .evaluate(() =>
      __STORYBOOK_ADDONS_CHANNEL__.emit('selectStory', { kind: 'Kit/Café', story: 'Large' }),
    );
  await canvasText(page).toBe('Large story');
  await page.goto(server.storyUrl('gone'));
  await noticeText(page).toMatch(/No story has the id “gone”[\s\S]*f\.stories\.tsx/);
});

test('the keyboard walks the tree', async () => {
  const { page } = await openStory('welcome--welcome', 'Welcome story');
  await row(page, 'Welcome').focus();
  for (const [key, name] of [
    ['End', MARKUP],
    ['Home', 'Welcome'],
    ['ArrowDown', 'Kit'],
    ['ArrowRight', 'Forms'],
    ['ArrowRight', 'Forms'],
    ['ArrowRight', 'Input'],
    ['ArrowRight', 'Input'],
    ['ArrowDown', 'Empty'],
    ['ArrowDown', 'Filled'],
    ['Enter', 'Filled'],
    ['ArrowLeft', 'Input'],
    ['ArrowLeft', 'Input'],
    ['ArrowDown', 'Date Picker'],
  ]) {
    await page.keyboard.press(key);
    await focused(page).toBe(name);
  }
  await canvasText(page).toBe('Filled story');
});

test('next and previous work by button, and by key from either frame', async () => {
  const { page } = await openStory('kit-forms-input--empty', 'Empty story');
  await page.getByRole('button', { name: 'Next story' }).click();
  await canvasText(page).toBe('Filled story');
  await page.keyboard.press('Alt+ArrowRight');
  await canvasText(page).toBe('DatePicker story');
  await previewOf(page).getByRole('button').click();
  await page.keyboard.press('Alt+ArrowDown');
  await canvasText(page).toBe('Small story');
  await page.keyboard.press('Alt+ArrowLeft');
  await canvasText(page).toBe('DatePicker story');
  await page.keyboard.press('Alt+ArrowUp');
  await canvasText(page).toBe('Empty story');
});

test('search ignores case and accents, and gives the tree back', async () => {
  const { page } = await openStory('welcome--welcome', 'Welcome story');
  await previewOf(page).getByRole('button').click();
  await page.keyboard.press('/');
  await poll(() => page.evaluate(() => document.activeElement.type)).toBe('search');
  await page.keyboard.type('LAR cafe');
  await rowNames(page).toEqual(['Kit', 'Café', 'Large']);
  await page.keyboard.press('Enter');
  await canvasText(page).toBe('Large story');
  await page.keyboard.type('zz');
  await poll(() => page.locator('.wb-status').innerText()).toBe('No matches');
  await page.keyboard.press('Escape');
  await rowNames(page).toContain('Small');
});

test('a reloaded frame gets its story and globals back', async () => {
  const { page } = await openStory('welcome--welcome', 'Welcome story');
  await row(page, MARKUP).click();
  await page.getByRole('button', { name: 'Locale' }).click();
  await page.getByRole('menuitemradio', { name: 'French' }).click();
  await canvasText(page).toContain('"fr"');
  const frame = page.frame({ name: 'previewkit-preview' });
  await Promise.all([
    frame.waitForNavigation(),
    frame.evaluate('setTimeout(() => location.reload())'),
  ]);
  await canvasText(page).toContain('"fr"');
  expect(await page.getByRole('button', { name: 'Locale: French' }).count()).toBe(1);
});

test('M toggles measure from either frame, but not from a field', async () => {
  const { page } = await openStory(VALUES, 'count');
  const pressed = () =>
    poll(() =>
      page
        .getByRole('button', { name: /measure/i })
        .first()
        .getAttribute('aria-pressed'),
    );
  await page.keyboard.press('m');
  await pressed().toBe('true');
  await previewOf(page).getByRole('textbox').press('m');
  expect(await previewOf(page).getByRole('textbox').inputValue()).toBe('m');
  await previewOf(page).getByRole('textbox').blur();
  await page.keyboard.press('m');
  await pressed().toBe('false');
});

test('iframe.html shows a story alone, with args and globals from its address, and M works', async () => {
  const query = `id=${VALUES}&args=count:5;text:two+words;other:<b>&globals=locale:fr`;
  const { page, problems } = await open(`${server.url}iframe.html?${query}`);
  await poll(() => page.locator('#storybook-root').innerText()).toBe(
    '[{"count":5,"text":"two words"},"fr"]',
  );
  await page.keyboard.press('m');
  await poll(() =>
    page.evaluate(
      () => __STORYBOOK_ADDONS_CHANNEL__.last('globalsUpdated')[0].globals.measureEnabled,
    ),
  ).toBe(true);
  expect(problems).toEqual([]);
});

test('pane sizes and the theme are saved', async () => {
  const { page } = await openStory('welcome--welcome', 'Welcome story');
  const { x, y } = await page.getByLabel('Resize the story list').boundingBox();
  await page.mouse.move(x + 3, y + 300);
  await page.mouse.down();
  await page.mouse.move(x + 103, y + 300, { steps: 4 });
  await page.mouse.up();
  await page.getByLabel('Resize the panels').press('ArrowUp');
  await page.getByRole('button', { name: /Switch to light/ }).click();
  await page.getByRole('button', { name: /Switch to dark/ }).click();
  await page.reload();
  await canvasText(page).toBe('Welcome story');
  expect((await page.getByRole('navigation').boundingBox()).width).toBe(360);
  expect((await page.getByLabel('Addon panels').boundingBox()).height).toBe(264);
  expect(await page.evaluate(() => getComputedStyle(document.documentElement).colorScheme)).toBe(
    'dark',
  );
  expect(await page.evaluate(() => JSON.parse(localStorage['previewkit.workbench']))).toEqual({
    version: 1,
    theme: 'dark',
    sidebarWidth: 360,
    panelHeight: 264,
  });
});

test('on a narrow window the story list is a drawer', async () => {
  const { page } = await openStory(VALUES, 'count', { viewport: { width: 340, height: 600 } });
  const toggle = page.getByRole('button', { name: 'Story list', exact: true });
  const last = await page.getByRole('button', { name: 'Panels' }).boundingBox();
  expect(last.x + last.width).toBeLessThanOrEqual(340);
  expect(await findViolations(page)).toEqual([]);
  await toggle.click();
  await focused(page).toBe('Values');
  expect(await findViolations(page)).toEqual([]);
  await row(page, 'Welcome').click();
  await canvasText(page).toBe('Welcome story');
  expect(await page.getByRole('navigation').count()).toBe(0);
  expect(await toggle.evaluate((button) => button === document.activeElement)).toBe(true);
});

test.each(['light', 'dark'])('axe finds nothing in the %s theme', async (colorScheme) => {
  const { page } = await openStory('kit-forms-input--filled', 'Filled story', { colorScheme });
  expect(await findViolations(page)).toEqual([]);
  for (const query of ['a', 'no such story']) {
    await page.getByRole('searchbox', { name: 'Search stories' }).fill(query);
    expect(await findViolations(page)).toEqual([]);
  }
  await page.goto(server.storyUrl('gone'));
  await noticeText(page).toContain('Story not found');
  expect(await findViolations(page)).toEqual([]);
  const frame = page.frame({ name: 'previewkit-preview' });
  expect(await findViolations(frame, '[data-previewkit]')).toEqual([]);
});

test('a notice follows the theme, and passes axe in a window of its own', async () => {
  const { page } = await open(server.storyUrl('gone'), { colorScheme: 'dark' });
  const notice = previewOf(page).locator('[data-previewkit=notice] section');
  const background = () =>
    poll(() => notice.evaluate((box) => getComputedStyle(box).backgroundColor));
  await background().toBe('rgb(22, 24, 29)');
  await page.emulateMedia({ colorScheme: 'light' });
  await background().toBe('rgb(255, 255, 255)');
  for (const theme of ['light', 'dark'])
    await page.getByRole('button', { name: `Switch to ${theme}` }).click();
  await background().toBe('rgb(22, 24, 29)');
  await page.goto(`${server.url}iframe.html?id=gone`);
  await page.getByText('Story not found').waitFor();
  expect(await findViolations(page)).toEqual([]);
});
