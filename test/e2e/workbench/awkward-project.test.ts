import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { previewOf } from '../../support/workbench.mjs';
import { canvasText, poll, useDevServer } from './project.mjs';

const server = useDevServer({
  // Named exports, and a `viteFinal` that takes `build` and `server` for granted.
  '.storybook/main.js': `export const stories = ['../*.stories.jsx'];
    export const framework = { name: '@storybook/react-vite', options: { strictMode: true } };
    export function viteFinal(config) {
      config.build.sourcemap = false;
      config.server.cors = false;
      return config;
    }`,
  '.storybook/manager-head.html': '<style>.css-1q7pov5 { color: red }</style>',
  '.storybook/preview.js': `const menu = { toolbar: { items: ['a fairly long choice'] } };
    export default { globalTypes: { locale: menu, density: menu, brand: menu, season: menu } };`,
  'public/other.html': 'other',
  'Links.stories.jsx': `import { addons } from 'previewkit/preview-api';
    export default { title: 'Kit/Link List' };
    const select = () => addons.getChannel().emit('selectStory', { kind: 'kit-link-list', story: 'long-name' });
    export const All = () => (
      <form>
        <a href="#end"><b>fragment</b></a> <a href="other.html">page</a>
        <button>submit</button> <button type="button" onClick={select}>story</button>
      </form>
    );
    export const LongName = () => 'arrived';`,
});
const open = useBrowser();

async function openLinks() {
  const url = server.storyUrl('kit-link-list--all');
  const { page } = await open(url);
  await canvasText(page).toContain('fragment');
  return { page, url, click: (text) => previewOf(page).getByText(text, { exact: true }).click() };
}

test('a link within the page and a form stay in the frame, and another page takes the window', async () => {
  const { page, url, click } = await openLinks();
  const frameUrl = () => page.frame({ name: 'previewkit-preview' })?.url();
  await click('fragment');
  await poll(frameUrl).toMatch(/#end$/);
  await click('submit');
  await poll(frameUrl).not.toContain('id=');
  await canvasText(page).toContain('fragment');
  expect(page.url()).toBe(url);
  await click('page');
  await poll(() => page.url()).toBe(`${server.url}other.html`);
});

test('a link to a story may spell its title and name as an id does', async () => {
  const { page, click } = await openLinks();
  await click('story');
  await canvasText(page).toBe('arrived');
});

test.each([380, 760])('every tool is within reach at %i px, beside four menus', async (width) => {
  const { page } = await openLinks();
  await page.setViewportSize({ width, height: 600 });
  const controls = page.locator('.wb-bar').locator('select, button:not(.wb-wide-only)');
  const listHidden = (all) =>
    all.flatMap((control) => {
      const { right, top, height } = control.getBoundingClientRect();
      const hit = document.elementFromPoint(right - 6, top + height / 2);
      return control.contains(hit) ? [] : control.ariaLabel;
    });
  await poll(() => page.locator('.pk-menu-name').count()).toBe(4);
  await poll(() => controls.evaluateAll(listHidden)).toEqual([]);
});

test('names the settings that have no effect', () => {
  expect(server.output()).not.toContain('strictMode');
  expect(server.output()).toMatch(/manager-head\.html.*\.css-1q7pov5/);
});
