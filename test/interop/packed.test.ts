import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import manifest from '../../package.json';
import { useBrowser } from '../support/browser-session.mjs';
import { createOutsideProject } from '../support/outside-project.mjs';
import { getMarksOn } from '../support/read-overlays.mjs';

const open = useBrowser();
const project = createOutsideProject();
const VITE = join(project.dir, 'node_modules/vite/bin/vite.js');
const vite = (dir, ...args) => project.exec(process.execPath, [VITE, ...args], dir);
const viteDev = (dir) => project.start(process.execPath, [VITE, '--host', '127.0.0.1'], dir);
const logOf = (page) =>
  expect.poll(() => page.getByRole('region', { name: 'Actions' }).textContent());

beforeAll(async () => {
  writeFileSync(join(project.dir, 'package.json'), '{ "type": "module" }');
  for (const dir of ['addon', 'components', 'react-app', 'web-components'])
    project.copy(`examples/${dir}`, dir);
  const tools = [
    'vite',
    'vitest',
    'lit',
    'react',
    'react-dom',
    'happy-dom',
    '@testing-library/react',
    '@testing-library/dom',
  ];
  await project.installPacked(
    'packed',
    ...tools.map((name) => `${name}@${manifest.devDependencies[name]}`),
  );
}, 300_000);
afterAll(() => project.remove());

test('TanStack is not installed for a project that does not use it', async () => {
  expect(await project.exec('npm', ['ls', '--all', '--parseable'])).not.toContain('@tanstack');
});

test('the licences of the bundled libraries are installed with it', () => {
  const file = join(project.dir, 'node_modules/previewkit/dist/THIRD-PARTY-LICENSES.md');
  expect(readFileSync(file, 'utf8')).toMatch(/^## react-dom \d/m);
});

test('every other entry imports in Node, and adds nothing to the global scope', async () => {
  // These need their framework, and its tests import them with it.
  const ofFrameworks = ['./next', './tanstack', './vue', './svelte', './sveltekit', './preact'];
  // Vitest's `expect`, in `previewkit/test`, keeps its matchers under global symbols.
  const skipped = [...ofFrameworks, './storybook-types', './test'];
  const entries = Object.keys(manifest.exports).filter(
    (path) => /^\.(\/[\w-]+)?$/.test(path) && !skipped.includes(path),
  );
  const script = `
    const before = Reflect.ownKeys(globalThis);
    for (const path of ${JSON.stringify(entries)}) console.log(path, Object.keys(await import('previewkit' + path.slice(1))).length > 0);
    (await import('previewkit')).mount().unmount();
    console.log(Reflect.ownKeys(globalThis).filter((key) => !before.includes(key)));`;
  const output = await project.exec(process.execPath, ['--input-type=module', '-e', script]);
  expect(output.trim().split('\n')).toEqual([...entries.map((path) => `${path} true`), '[]']);
  expect(entries).toEqual(expect.arrayContaining(['.', './manager-api', './vite']));
});

test('`previewkit/test` asserts in Node', async () => {
  const script = `import { expect, fn } from 'previewkit/test';
    try { expect(fn()).toHaveBeenCalled(); } catch (error) { console.log(error.name); }`;
  const output = await project.exec(process.execPath, ['--input-type=module', '-e', script]);
  expect(output.trim()).toBe('AssertionError');
});

test.each([
  ['under StrictMode in development', () => viteDev('react-app')],
  ['bundled', () => vite('react-app', 'build').then(() => project.serve('react-app/dist'))],
])('mount() works in a React app, %s', async (_, start) => {
  const { page, problems } = await open(await start());
  await page.getByRole('button', { name: 'Add to cart' }).first().click();
  await logOf(page).toMatch(/onAdd\(\{id: "fern"/);
  expect(await page.getByRole('tab').allTextContents()).toEqual(['Actions 1', 'Headings']);
  expect(await getMarksOn(page, '.sold-out')).toHaveLength(1);
  await page.getByRole('tab', { name: 'Headings' }).click();
  await page.getByRole('button', { name: 'h1 House plants' }).waitFor();
  expect([await page.locator('previewkit-dock').count(), problems]).toEqual([1, []]);
});

test('the Vite plugin mounts it on a web-components app in `vite dev`', async () => {
  const { page, problems } = await open(await viteDev('web-components'));
  await page.getByRole('button', { name: 'Later' }).click();
  await logOf(page).toMatch(/days-change\(CustomEvent.*days-change/);
  expect(await page.locator('[data-mark]').boundingBox()).toEqual(
    await page.locator('watering-timer output').boundingBox(),
  );
  expect(problems.filter((text) => !text.includes('Lit is in dev mode'))).toEqual([]);
});

test('the Vite plugin adds nothing to a production build', async () => {
  writeFileSync(join(project.dir, 'web-components/empty.config.js'), 'export default {};');
  await vite('web-components', 'build', '--outDir', 'with');
  await vite('web-components', 'build', '--outDir', 'without', '--config', 'empty.config.js');
  const read = (name) =>
    readdirSync(join(project.dir, 'web-components', name), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((file) => [file.name, readFileSync(join(file.parentPath, file.name), 'utf8')]);
  expect(read('with')).toHaveLength(2);
  expect(read('with')).toEqual(read('without'));
});

test("previewkit/testing runs the example addon's tests, and the panels of `defaultAddons`", async () => {
  project.write(
    'default-addons.test.js',
    `import { defaultAddons } from 'previewkit';
    import { PANEL_ID } from 'previewkit/actions';
    import { renderPanel } from 'previewkit/testing';
    import { expect, test } from 'vitest';
    test('draws', async () => {
      const { element } = await renderPanel(PANEL_ID, { addons: [...defaultAddons] });
      expect(element.querySelector('[aria-label=Actions]')).not.toBe(null);
    });`,
  );
  const args = [
    'node_modules/vitest/vitest.mjs',
    'run',
    '--environment',
    'happy-dom',
    '--reporter',
    'json',
  ];
  const report = JSON.parse(await project.exec(process.execPath, args));
  expect([report.numPassedTests, report.numFailedTests]).toEqual([6, 0]);
});
