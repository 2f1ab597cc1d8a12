import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { root } from '../../../scripts/run.mjs';
import { useBrowser } from '../../support/browser-session.mjs';
import { createOutsideProject } from '../../support/outside-project.mjs';
import { WITHOUT_STORYBOOK } from '../../support/without-storybook.mjs';
import { previewOf, startWorkbench } from '../../support/workbench.mjs';
import { canvasText, panelText, poll } from './project.mjs';

// Outside the checkout, or it would find the Storybook that is installed here.
const project = createOutsideProject();
const open = useBrowser();
let server;

beforeAll(async () => {
  const plain = "export default { title: 'Plain' }; export const Text = () => <p>Only text</p>;";
  for (const [name, text] of Object.entries({
    ...WITHOUT_STORYBOOK,
    'src/plain.stories.tsx': plain,
  }))
    project.write(name, text);
  for (const name of ['vite', 'react', 'react-dom']) {
    const link = join(project.dir, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(root, 'node_modules', name), link, 'junction');
  }
  server = await startWorkbench({ cwd: project.dir });
});
afterAll(async () => {
  await server?.close();
  await project.remove();
});

test('links, themes, mocks and play functions work with no Storybook', async () => {
  const { page } = await open(server.storyUrl('form--links'));
  const follow = async (text, id) => {
    await previewOf(page).getByText(text).click();
    await poll(() => page.url()).toContain(`/story/${id}`);
    await page.getByRole('tab', { name: /Play/ }).click();
  };
  await canvasText(page).toContain('By handler');
  await poll(() => previewOf(page).locator('html').getAttribute('class')).toBe('night dim');
  expect(await previewOf(page).getByText('By component').getAttribute('href')).toBe(
    server.storyUrl('form--mocked'),
  );

  await follow('By component', 'form--mocked');
  await panelText(page).toMatch(/passed/i);
  await page.goBack();
  // It passes only if the spy and the mock were reset.
  await follow('By handler', 'form--saves');
  await panelText(page).toMatch(/passed/i);
  await page.getByRole('tab', { name: /Actions/ }).click();
  await panelText(page).toMatch(/onSave[\s\S]*Ada/);
  await page.goBack();
  await follow('By attribute', 'form--fails');
  await panelText(page).toMatch(/size\W+2[\s\S]*size\W+1/);
  expect(server.output()).not.toContain('previewkit:');
});

test('a story that needs no test package does not load it', async () => {
  project.write('.storybook/preview.ts', 'export default {};');
  const { page } = await open();
  const bodies = [];
  page.on('response', (response) => bodies.push(response.text().catch(() => '')));
  await poll(async () => {
    bodies.length = 0;
    await page.goto(`${server.url}iframe.html?id=plain--text`);
    await page.getByText('Only text').waitFor();
    return (await Promise.all(bodies)).some((code) => code.includes('getAllByPlaceholderText'));
  }).toBe(false);
});
