// @vitest-environment node
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { checkMarkup } from '../../../server/project/check-markup.ts';
import type { MainConfig } from '../../../server/project/main-config.ts';
import { Presets } from '../../../server/project/presets.ts';
import { readManagerLook } from '../../../server/project/read-manager-look.ts';
import type { Project } from '../../../server/project/read-project.ts';
import type { StaticDir } from '../../../server/project/static-dirs.ts';
import { addManagerHead, createManagerPage } from '../../../server/vite/pages.ts';

const dir = mkdtempSync(join(tmpdir(), 'look-'));
const icon = join(dir, 'favicon.ico');
writeFileSync(icon, '');
afterAll(() => rmSync(dir, { recursive: true }));

async function readLook(main: MainConfig, html = '', staticDirs: StaticDir[] = []) {
  const presets = new Presets({ configDir: dir, configType: 'PRODUCTION' }, 'main.js');
  await presets.load(main);
  return readManagerLook(presets, html, staticDirs);
}

test.each([
  [{ from: dir, to: '/' }, '/favicon.ico'],
  [{ from: icon, to: '/favicon.ico' }, '/favicon.ico'],
  [{ from: dir, to: '/assets' }, undefined],
])('finds an icon at the top of the site alone (%#)', async (folder, favicon) => {
  expect(await readLook({}, '', [folder])).toMatchObject({ favicon, notices: [] });
});

test('serves the file that `favicon` names, or says that there is none', async () => {
  expect(await readLook({ favicon: icon })).toMatchObject({
    favicon: '/favicon.ico',
    files: [{ to: '/favicon.ico' }],
  });
  expect((await readLook({ favicon: 'gone.svg' })).notices.join()).toMatch(/favicon.*gone\.svg/);
});

test("names only the selectors of Storybook's that are in use and match nothing", async () => {
  const css = '.sidebar-header img, #storybook-explorer-tree {} /* .sidebar-item */';
  const { notices } = await readLook({}, `<style>${css}</style>`);
  expect(notices.join()).toContain('#storybook-explorer-tree');
  expect(notices.join()).not.toMatch(/sidebar-(header|item)/);
});

test('refuses a head that is no HTML, or is left open', async () => {
  await expect(readLook({ managerHead: () => ['<meta>'] })).rejects.toThrow(/managerHead.*string/);
  const managerHead = '<meta>\n<style>';
  writeFileSync(join(dir, 'manager-head.html'), managerHead);
  const settings = { previewHead: '', previewBody: '', managerHead };
  await expect(checkMarkup(settings, { root: dir, configDir: dir }, 'main.js')).rejects.toThrow(
    /manager-head\.html: <style> on line 2/,
  );
});

test.each([
  ['', './previewkit.svg'],
  ['<link href="a.png" rel="shortcut icon">', 'a.png'],
  ['<!-- <link rel="icon" href="a.png"> -->', './previewkit.svg'],
])('gives the page one icon with the head %j', (managerHead, href) => {
  const page = addManagerHead(createManagerPage(), { managerHead, env: {} } as Project);
  const links = page.replace(/<!--.*?-->/g, '').matchAll(/<link[^>]*href="(.*?)"/g);
  expect([...links].map(([, url]) => url)).toEqual([href]);
});
