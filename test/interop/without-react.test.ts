import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createAppCommands } from '../support/app-commands.mjs';
import { useBrowser } from '../support/browser-session.mjs';
import { createOutsideProject } from '../support/outside-project.mjs';

const open = useBrowser();
const project = createOutsideProject();
const commands = createAppCommands(project.dir);
const viteDev = (app) => commands.serve(app, ['vite', '--host', '127.0.0.1']);
const tabsOf = (page) => expect.poll(() => page.getByRole('tab').allTextContents());

const PAGE = '<!doctype html><link rel="icon" href="data:,"><h1>Page</h1>';
const EARLY_ACTION = "import { action } from 'previewkit/actions'; action('early')();";

function writeApp(app, main) {
  // With this, each app has a Vite cache of its own.
  project.write(`${app}/package.json`, '{ "type": "module" }');
  project.write(`${app}/index.html`, `${PAGE}<script type="module" src="./main.js"></script>`);
  project.write(`${app}/main.js`, `${EARLY_ACTION}\n${main}`);
}

beforeAll(async () => {
  project.write('package.json', '{ "type": "module" }');
  for (const dir of ['preact', 'shared']) project.copy(`test/interop/frameworks/${dir}`, dir);
  await project.installPacked('without-react', 'vite', 'preact', 'webpack', 'esbuild');
});
afterAll(() => project.remove());

/** Checks the panel of shared/tally.js: its hooks, its styles, an early event and its error. */
async function tryTally(page, otherTabs = []) {
  await tabsOf(page).toEqual(expect.arrayContaining(['Actions 1', 'Tally 1', ...otherTabs]));
  await page.getByRole('tab', { name: 'Tally' }).click();
  await page.getByRole('button', { name: 'Pressed 0' }).click();
  expect((await page.getByRole('button', { name: 'Pressed 1' }).boundingBox()).width).toBe(123);
  await page.getByRole('button', { name: 'Pressed 1' }).click();
  expect(await page.getByRole('alert').textContent()).toContain('pressed twice');
  await page.getByRole('button', { name: 'Try again' }).click();
  await page.getByRole('button', { name: 'Pressed 0' }).waitFor();
}

describe('a project without React', () => {
  test('does not get it installed', () => {
    const names = ['previewkit', 'react', 'react-dom'];
    const installed = names.filter((name) => existsSync(join(project.dir, 'node_modules', name)));
    expect(installed).toEqual(['previewkit']);
  });

  const WEBPACK_SCRIPT = `
    require('webpack')({ mode: 'development', entry: './main.js' }, (error, stats) => {
      if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? stats.toString();
    });`;

  test.each([
    ['vite', ['vite', 'build']],
    [
      'esbuild',
      [
        'esbuild',
        'main.js',
        '--bundle',
        '--splitting',
        '--format=esm',
        '--outdir=dist',
        '--log-level=warning',
      ],
    ],
    ['webpack', ['node', '--input-type=commonjs', '--eval', WEBPACK_SCRIPT]],
  ])('has the dock when %s bundles mount()', async (app, command) => {
    writeApp(app, "import { mount } from 'previewkit'; mount();");
    project.write(
      `${app}/dist/index.html`,
      `${PAGE}<script defer src="./main.js"${app === 'esbuild' ? ' type="module"' : ''}></script>`,
    );
    expect((await commands.run(app, command)).stderr).toBe('');
    const { page, problems } = await open(await project.serve(`${app}/dist`));
    await tabsOf(page).toEqual(['Actions 1']);
    await page.getByRole('button', { name: 'Measure', exact: true }).waitFor();
    expect(problems).toEqual([]);
  });

  test('draws a plain panel from preview-api, in dev and in a build', async () => {
    writeApp(
      'plain',
      `import { mount } from 'previewkit';
      import { addons } from 'previewkit/preview-api';
      addons.addPanel('plain', { title: 'Plain', render: () => 'drawn' });
      mount({ addons: [] });`,
    );
    await commands.run('plain', ['vite', 'build']);
    for (const url of [await viteDev('plain'), await project.serve('plain/dist')]) {
      const { page, problems } = await open(url);
      await expect.poll(() => page.getByRole('tabpanel').textContent()).toBe('drawn');
      expect(problems).toEqual([]);
    }
  });

  test("runs a third party's panel on Preact's aliases, and names a missing addon", async () => {
    const { page, problems } = await open(await viteDev('preact'));
    await tryTally(page);
    expect([...new Set(problems)]).toEqual([
      expect.stringContaining('"./missing.js" in `addonModules` was not found'),
      expect.stringContaining('pressed twice'),
    ]);
  });

  test("lends the dock's React to a third party's panel, and to its JSX", async () => {
    writeApp('lent', '');
    project.write(
      'lent/note.jsx',
      `import { addons } from 'previewkit/manager-api';
      import { useState } from 'react';
      const Note = () => <><b>{useState('Drawn')[0]}</b> with JSX</>;
      addons.addPanel('note', { title: 'Note', render: Note });
      export default { name: 'note' };`,
    );
    project.write(
      'lent/vite.config.js',
      `import previewkit from 'previewkit/vite';
      export default { plugins: [previewkit({ addonModules: ['../shared/tally.js', './note.jsx'] })] };`,
    );
    const { page } = await open(await viteDev('lent'));
    await tryTally(page, ['Note']);
    await page.getByRole('tab', { name: 'Note' }).click();
    expect(await page.getByRole('tabpanel', { name: 'Note' }).textContent()).toBe('Drawn with JSX');
  });

  test("runs a panel with hooks on the script tag's React", async () => {
    project.write(
      'index.html',
      `${PAGE}<script src="node_modules/previewkit/dist/previewkit.global.js"></script>
      <script>
        const { React, managerApi: { addons, useAddonState } } = previewkit;
        const render = () => React.useState('Own')[0] + useAddonState('own', ' state')[0];
        addons.addPanel('own', { title: 'Own', render });
        previewkit.mount({ addons: [] });
      </script>`,
    );
    const { page, problems } = await open(await project.serve('.'));
    expect([await page.getByRole('tabpanel').textContent(), problems]).toEqual(['Own state', []]);
  });

  test('loses nothing to a hot update of the module that mounts', async () => {
    const write = (version, first = '') =>
      project.write(
        'hot/tools.js',
        `import { mount } from 'previewkit';
        import { action } from 'previewkit/actions';
        import { HIGHLIGHT } from 'previewkit/highlight';
        const { channel, unmount } = mount({ parameters: { version: ${version} } });
        action('version ${version}')();
        ${first}
        import.meta.hot.accept();
        import.meta.hot.dispose(() => unmount());`,
      );
    writeApp('hot', "import './tools.js';");
    write(1, "channel.emit(HIGHLIGHT, { id: 'first', selectors: ['h1'] });");
    const { page, problems } = await open(await viteDev('hot'));
    await tabsOf(page).toEqual(['Actions 2']);
    const ruler = page.getByRole('button', { name: 'Measure', exact: true });
    await ruler.click();
    write(2);
    await tabsOf(page).toEqual(['Actions 3']);
    await page.locator('[data-mark=first]').waitFor();
    expect([await ruler.getAttribute('aria-pressed'), problems]).toEqual(['true', []]);
  });
});

describe('once React 18 is added', () => {
  beforeAll(() => project.install('react-18-added', 'react@18', 'react-dom@18'));

  test("it draws a third party's panel, in the page and in the dock's window", async () => {
    writeApp(
      'tally',
      `import { mount } from 'previewkit';
      import tally from '../shared/tally.js';
      mount({ addons: ['actions', tally] });`,
    );
    const { page } = await open(await viteDev('tally'));
    await tryTally(page);
    const popup = page.waitForEvent('popup');
    await page.getByRole('button', { name: 'Pop out into a window' }).click();
    await tryTally(await popup);
  });

  test.each([
    ['with', "import 'previewkit/manager-api';"],
    ['without', ''],
  ])('a panel from preview-api, %s manager-api', async (app, line) => {
    writeApp(
      app,
      `${line}
      import { mount } from 'previewkit';
      import { addons } from 'previewkit/preview-api';
      import { useState } from 'react';
      addons.addPanel('own', { title: 'Own', render: () => useState('drawn')[0] });
      mount({ addons: [] });`,
    );
    await commands.run(app, ['vite', 'build']);
    const { page } = await open(await project.serve(`${app}/dist`));
    await expect.poll(() => page.getByRole('tabpanel').textContent()).toBe('drawn');
  });
});
