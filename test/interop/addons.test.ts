import { afterAll, beforeAll, expect, test } from 'vitest';
import { findNode22 } from '../../scripts/programs.mjs';
import { useBrowser } from '../support/browser-session.mjs';
import { createOutsideProject } from '../support/outside-project.mjs';
import { previewOf } from '../support/workbench.mjs';

const open = useBrowser();
const STORYBOOK = 'node_modules/storybook/dist/bin/dispatcher.js';
const PREVIEWKIT = 'node_modules/previewkit/dist/cli/bin.js';

let project;

async function build(command, folder) {
  await project.exec(findNode22(), [command, 'build', '--quiet', '-o', folder]);
  return project.serve(folder);
}

beforeAll(async () => {
  project = createOutsideProject();
  project.copy('test/interop/addons', '.');
  await project.installPacked('addons');
});
afterAll(() => project.remove());

test.each([
  ['Storybook', () => build(STORYBOOK, 'theirs')],
  ['build', () => build(PREVIEWKIT, 'ours')],
  ['dev', () => project.start(process.execPath, [PREVIEWKIT, 'dev', '--port', '0', '--ci'])],
])("other people's addons do the same in %s", async (_where, start) => {
  const { page } = await open(undefined, { viewport: { width: 1500, height: 850 } });
  // Storybook and its addons may ask the internet for news.
  await page.route(/^https:/, (route) => route.abort());
  await page.goto(`${await start()}?path=/story/button--plain`);
  const button = previewOf(page).locator('.button');
  const style = (name) =>
    expect.poll(() => button.evaluate((each, name) => getComputedStyle(each)[name], name));
  const tool = (name) => page.getByRole('button', { name }).or(page.getByRole('switch', { name }));
  await style('color').toBe('rgb(0, 0, 255)');

  await page.getByRole('tab', { name: 'Design' }).click();
  await page.locator('#storybook-panel-root img[src^="data:image/svg"]').waitFor();

  await tool('CSS pseudo states').click();
  await page.getByRole('option', { name: ':hover' }).click();
  await page.keyboard.press('Escape');
  await style('color').toBe('rgb(255, 0, 0)');

  await tool(/RTL|right.to.left|direction/i).click();
  await style('direction').toBe('rtl');

  await page.getByTitle('Locale Selector').or(tool('Locale Selector')).first().click();
  await page.getByText('Français').click();
  await expect.poll(() => button.innerText()).toBe('Envoyer');

  const isDark = () =>
    expect.poll(() =>
      page.getByRole('tab', { name: 'Actions', exact: true }).evaluate((tab) => {
        const [red] = getComputedStyle(tab).color.match(/\d+/);
        return red > 128;
      }),
    );
  await isDark().toBe(false);
  await tool('Change theme to dark mode').click();
  await previewOf(page).locator('body.dark').waitFor();
  await isDark().toBe(true);

  // One badge is in the story's row, and one comes to the toolbar.
  await expect.poll(() => page.getByText('Deprecated', { exact: true }).count()).toBe(1);
  await page.locator('a[href*="button--tagged"]').first().click();
  await expect.poll(() => page.getByText('Deprecated', { exact: true }).count()).toBe(2);

  await page.getByRole('tab', { name: 'HTML' }).click();
  await expect
    .poll(() => page.locator('#storybook-panel-root').innerText())
    .toMatch(/<button.*Envoyer/s);
});
