import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { serveBuild, storyText, useProject } from './project.mjs';

const open = useBrowser();
const STORY = {
  'a.stories.jsx': `export default { title: 'A' }; export const One = () => <p>one</p>;`,
};

/** Every file of the project with its text, short of the site and the caches. */
const snapshot = ({ dir }) =>
  readdirSync(dir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(dir, join(entry.parentPath, entry.name)))
    .filter((path) => !/^(site|node_modules)\b/.test(path))
    .map((path) => [path, readFileSync(join(dir, path), 'utf8')]);

async function expectStory({ url }, text = 'one') {
  await storyText((await open(`${url}iframe.html?id=a--one`)).page).toBe(text);
}

test("build leaves the app's own output alone, whatever its config and plugins say", async () => {
  const project = useProject({
    ...STORY,
    'app-out/index.html': 'the app',
    'dist/main.js': 'the library',
    'stats.html': 'the report',
    'site/CNAME': 'mine',
    'vite.config.js': `import { cpSync, createWriteStream, rmSync, writeFileSync } from 'node:fs';
      import { rename, writeFile } from 'node:fs/promises';
      const build = { outDir: 'app-out', emptyOutDir: true };
      let outDir;
      export default {
        environments: { client: { build } },
        plugins: [{
          name: 'app',
          config: () => ({ environments: { client: { build }, server: { build } } }),
          configEnvironment: () => ({ build }),
          configResolved(config) { outDir = config.build.outDir; },
          outputOptions: (options) => ({ ...options, dir: 'app-out' }),
          buildStart() { rmSync('dist', { recursive: true }); rmSync('site', { recursive: true }); writeFileSync('app-out/early.txt', ''); },
          generateBundle() { createWriteStream('stats.html').end('new'); },
          async writeBundle() { await writeFile(outDir + '/copied.txt', 'from a plugin'); },
          async closeBundle() { cpSync(outDir, 'deploy', { recursive: true }); await rename('app-out/index.html', 'moved.html'); },
        }],
      };`,
  });
  const before = snapshot(project);
  const site = await serveBuild(project);
  expect(snapshot(project)).toEqual(before);
  expect(site.output).toMatch(/kept from changing files outside site: \.\/dist, .*stats\.html/);
  expect(readFileSync(join(project.dir, 'site/CNAME'), 'utf8')).toBe('mine');
  expect(await (await fetch(`${site.url}copied.txt`)).text()).toBe('from a plugin');
  await expectStory(site);
});

test('a plugin may still generate a source that stories import', async () => {
  const project = useProject({
    'a.stories.jsx': `export default { title: 'A' }; import text from './routes.gen.js'; export const One = () => text;`,
    'vite.config.js': `import { renameSync, writeFileSync } from 'node:fs';
      export default { plugins: [{ name: 'generate', buildStart() {
        writeFileSync('routes.tmp', 'export default "generated"');
        renameSync('routes.tmp', 'routes.gen.js');
      } }] };`,
  });
  await expectStory(await serveBuild(project), 'generated');
});

test('packages that a plugin makes external are bundled all the same', async () => {
  const project = useProject({
    ...STORY,
    'vite.config.js': `export default { plugins: [
      { name: 'by-id', resolveId: { order: 'pre', handler: (id) => id === 'react' ? { id, external: true } : null } },
      { name: 'by-false', enforce: 'pre', resolveId: (id) => id.startsWith('react/') ? false : null },
      { name: 'by-options', options: (options) => ({ ...options, external: [/^react-dom/] }) },
    ] };`,
  });
  await expectStory(await serveBuild(project));
});

const withExternal = (name) => `export default {
  viteFinal(config) { config.build.rollupOptions = { external: ['${name}'] }; return config; },
};`;

test('`external` from viteFinal is honoured', async () => {
  const project = useProject({
    'a.stories.jsx': `import text from 'from-map'; export default { title: 'A' }; export const One = () => text;`,
    'public/mapped.js': `export default 'mapped';`,
    '.storybook/main.js': withExternal('from-map'),
    '.storybook/preview-head.html':
      '<script type="importmap">{ "imports": { "from-map": "./mapped.js" } }</script>',
  });
  await expectStory(await serveBuild(project), 'mapped');
});

test('a site that could not start is no success, and the earlier one stays', async () => {
  const project = useProject({
    ...STORY,
    '.storybook/main.js': withExternal('react'),
    'site/iframe.html': 'earlier',
    'site/.previewkit-files.json': '{ "version": 1, "files": ["iframe.html"] }',
  });
  const { code, output } = await project.run('build', '-o', 'site');
  expect([code, output]).toEqual([1, expect.stringContaining('leaves "react" out of the site')]);
  expect(readFileSync(join(project.dir, 'site/iframe.html'), 'utf8')).toBe('earlier');
});

test('many warnings of one kind make a short report', async () => {
  const files = Array.from({ length: 20 }, (_, index) => [
    `s${index}.stories.jsx`,
    `'use client'; export default {}; export const One = () => eval('${index}');`,
  ]);
  const { output } = await serveBuild(useProject(Object.fromEntries(files)));
  expect(output).toContain('17 more EVAL warnings');
  expect(output).not.toContain('directive');
  expect(output.split('\n').length).toBeLessThan(50);
});

test("a site's source maps lead to the sources", async () => {
  const project = useProject({
    'a.stories.jsx': 'export default {}; export const One = () => <b>one</b>;',
    'vite.config.js': 'export default { build: { sourcemap: true } };',
  });
  await serveBuild(project);
  const assets = join(project.dir, 'site/assets');
  const map = readdirSync(assets).find((name) => /^a\.stories.*\.map$/.test(name));
  const { sources } = JSON.parse(readFileSync(join(assets, map), 'utf8'));
  expect(sources.map((path) => resolve(assets, path))).toEqual([
    join(project.dir, 'a.stories.jsx'),
  ]);
});
