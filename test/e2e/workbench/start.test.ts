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
