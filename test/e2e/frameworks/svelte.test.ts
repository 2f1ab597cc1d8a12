import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { previewOf } from '../../support/workbench.mjs';
import { packageFiles, panelText, poll, serveBuild, useProject } from '../workbench/project.mjs';
import { KIT_PROJECT, SVELTE_PROJECT } from './svelte-project.mjs';

const open = useBrowser();

/** Each story's name, with the messages of its failure. */
async function runTests(files) {
  const project = useProject(files);
  const { output } = await project.run('test', '--reporter', 'json', '--outputFile', 'out.json');
  expect(output).toContain('Pass rate');
  const { testResults } = JSON.parse(readFileSync(`${project.dir}/out.json`, 'utf8'));
  const results = testResults.flatMap(({ assertionResults }) => assertionResults);
  return Object.fromEntries(
    results.map(({ title, status, failureMessages }) => [
      title,
      failureMessages.join('\n') || status,
    ]),
  );
}

test('a fault fails the Svelte story that caused it, and no other', async () => {
  expect(await runTests(SVELTE_PROJECT)).toEqual({
    Alone: 'passed',
    Nothing: 'passed',
    Listens: 'passed',
    On: 'passed',
    'Own Boundary': 'passed',
    Hidden: expect.stringMatching(/It cannot render.*boundary in the project's decorators/s),
    Endless: expect.stringContaining('effect_update_depth_exceeded'),
    Destroyed: expect.stringContaining('It cannot go'),
    Markup: expect.stringContaining('has no Svelte component to render'),
    After: 'passed',
  });
});

test('the parameters and the spies of SvelteKit hold for one story', async () => {
  const names = ['State', 'Stores', 'Written', 'Callbacks', 'Fresh'];
  expect(await runTests(KIT_PROJECT)).toEqual(
    Object.fromEntries(names.map((name) => [name, 'passed'])),
  );
});

test('each story of a docs page has its own app, and navigation shows as actions', async () => {
  const { url } = await serveBuild(useProject(KIT_PROJECT));
  const docs = await open(`${url}iframe.html?id=page--docs&viewMode=docs`);
  const users = () =>
    poll(async () =>
      (await docs.page.locator('h1:has(+ button)').allTextContents()).map(
        (text) => text.split(' ')[0],
      ),
    );
  await users().toEqual(['Ada', '', 'Cy', '', '']);
  await docs.page.getByRole('button', { name: 'Go' }).first().click();
  await users().toEqual(['Ada!', '', 'Cy', '', '']);
  expect(docs.problems).toEqual([]);

  const { page } = await open(`${url}?path=/story/page--written`);
  await page.getByRole('tab', { name: /^Actions/ }).click();
  for (const name of ['Go', 'Fern']) await previewOf(page).getByText(name).click();
  await panelText(page).toMatch(/goto.*\/next.*navigate.*\/plants\/fern/s);
});

test('a build names the file that imports a server module, and keeps the other stories', async () => {
  const project = useProject({
    ...KIT_PROJECT,
    ...packageFiles('@sveltejs/kit', {}, { version: '3.0.0' }),
    'keys.js': "export { API_KEY } from '$app/env/private';",
    'keys.stories.js':
      "import { API_KEY } from './keys.js'; export default {}; export const Key = { args: { API_KEY } };",
  });
  const { output } = await project.run('build', '-o', 'site');
  expect(output).toMatch(/keys\.js.*imports \$app\/env\/private, which only a server may load/s);
  expect(readFileSync(`${project.dir}/site/index.json`, 'utf8')).toContain('page--state');
});

test.each([
  [{ 'vite.config.js': 'export default {};' }, 'Add svelte() from @sveltejs/vite-plugin-svelte'],
  [
    { 'vite.config.js': "export default { plugins: [{ name: 'vite-plugin-sveltekit-setup' }] };" },
    "Set `framework` in main.* to '@storybook/sveltekit'",
  ],
  [
    packageFiles('svelte', {}, { version: '5.6.0' }),
    'need svelte 5.7 or later, but this project has 5.6.0',
  ],
])('a project that cannot run is told what to change: %#', async (files, message) => {
  const { code, output } = await useProject({ ...SVELTE_PROJECT, ...files }).run('build');
  expect([code, output]).toEqual([1, expect.stringContaining(message)]);
  expect(output).not.toContain('    at ');
});
