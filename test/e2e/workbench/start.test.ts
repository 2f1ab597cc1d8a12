import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { previewOf } from '../../support/workbench.mjs';
import { canvasText, panelText, row, useDevServer } from './project.mjs';

const story = (name, imports, text) => `${imports}
export default { title: '${name}' };
export const ${name} = () => ${text};`;

const open = useBrowser();
const project = useDevServer({
  'a.stories.jsx': story('First', '', `'first'`),
  'b.stories.jsx': story('Late', `import { label } from './label.js';`, 'label'),
  'c.stories.jsx': story(
    'Own',
    `import { mount } from 'previewkit'; import { action } from 'previewkit/actions';`,
    `<button onClick={() => action('pressed')(typeof mount)}>own</button>`,
  ),
  '.storybook/preview.js': 'globalThis.noteRun?.(); export default {};',
  'label.js': `export { default as label } from 'labels';`,
  'node_modules/labels/package.json': '{ "name": "labels", "version": "1.0.0" }',
  'node_modules/labels/index.js': `module.exports = 'from a package';`,
});

test('packages that only later stories import are bundled at the start, so nothing reloads', async () => {
  const { page } = await open(project.url);
  await canvasText(page).toBe('first');
  let loads = 0;
  page.on('domcontentloaded', () => loads++);
  await previewOf(page)
    .locator('body')
    .evaluate((body) => body.setAttribute('data-kept', ''));

  await row(page, 'Late').click();
  await canvasText(page).toBe('from a package');
  await row(page, 'Own').click();
  await previewOf(page).getByRole('button').click();
  await panelText(page).toContain('pressed');
  expect([loads, await previewOf(page).locator('body[data-kept]').count()]).toEqual([0, 1]);
});

test('a browser that cannot move a frame, as Safari, runs the preview file once', async () => {
  const { page, context, problems } = await open();
  await context.addInitScript(() => {
    delete Element.prototype.moveBefore;
  });
  const runs = [];
  await context.exposeFunction('noteRun', () => runs.push('run'));
  // A slow manager, which leaves a frame that was started early the time to load.
  await context.route('**/index.json', async (route) => {
    if (route.request().frame() === page.mainFrame()) await page.waitForTimeout(2000);
    await route.continue();
  });
  await page.goto(project.url);
  await canvasText(page).toBe('first');
  expect([runs, problems]).toEqual([['run'], []]);
});
