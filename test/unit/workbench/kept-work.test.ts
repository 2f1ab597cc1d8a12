// @vitest-environment node
import { readdirSync, truncateSync, writeFileSync } from 'node:fs';
import * as vite from 'vite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Indexer } from '../../../server/indexer/indexer.ts';
import { KeptReadings } from '../../../server/indexer/kept-readings.ts';
import { getDefaultSources } from '../../../server/project/story-sources.ts';
import { stampModules } from '../../../server/system/file-stamps.ts';
import { keepBabelPlugin } from '../../../server/vite/keep-babel-plugin.ts';
import { writeFiles } from './write-files.ts';

// It goes by the built command, which unit tests do without.
vi.mock('../../../server/system/own-package.ts', async (load) => ({
  ...(await load()),
  getCopyId: () => 'copy',
}));

describe('the index', () => {
  async function start(root) {
    const parse = vi.fn(vite.parse);
    const project = { vite: { ...vite, parse }, root, sources: getDefaultSources(root) };
    const kept = new KeptReadings(`${root}/node_modules/cache`, '8');
    const result = await new Indexer(project, kept).refresh();
    const parsed = parse.mock.calls.map(([file]) => file.slice(root.length + 1)).sort();
    expect(result).toEqual(await new Indexer(project).refresh());
    return parsed;
  }

  test('is what it would be without the cache, and only new or dependent text is parsed', async () => {
    const root = writeFiles({
      'a.stories.js': `import { A } from './a';
        export default { component: A, parameters: { jsx: {} } }; export const One = {};`,
      'b.stories.js': 'export default {}; export const One = {};',
      'broken.stories.js': 'export default {',
      'star.stories.js': "export default {}; export * from './more.js';",
      'more.js': 'export const One = {};',
    });
    const always = ['broken.stories.js', 'more.js', 'star.stories.js'];
    expect(await start(root)).toEqual(['a.stories.js', 'b.stories.js', ...always]);
    expect(await start(root)).toEqual(always);
    writeFileSync(`${root}/b.stories.js`, 'export default {}; export const Two = {};');
    writeFileSync(`${root}/more.js`, 'export const Two = {};');
    writeFileSync(`${root}/a.tsx`, '');
    expect(await start(root)).toEqual(['b.stories.js', ...always]);
  });
});

describe("Babel's results", () => {
  const PLUGIN = 'node_modules/@vitejs/plugin-react';
  const createRoot = () =>
    writeFiles({
      'package.json': '{}',
      'vite.config.js': 'one',
      [`${PLUGIN}/package.json`]: '{}',
      [`${PLUGIN}/dist/index.js`]: '',
      'node_modules/@babel/core/package.json': '{}',
    });

  /** One start, with a plugin that asks for the options as React's does. Says whether Babel ran. */
  async function runsBabel(root, { code = 'a', babel = {}, config = {} } = {}) {
    let hasRun = false;
    const react = {
      name: 'vite:react-babel',
      async transform(text, _id) {
        ours.api.reactBabel({ plugins: [], presets: [], parserOpts: { plugins: [] }, ...babel });
        hasRun = true;
        if (text === 'broken') throw new Error('Unexpected token');
        return { code: text.toUpperCase(), map: { mappings: 'AAAA' } };
      },
    };
    const configFiles = [`${root}/vite.config.js`];
    const project = { vite: {}, command: 'serve', viteRoot: root, configDir: root, configFiles };
    const [ours] = keepBabelPlugin(project, [react]);
    ours.configResolved({ root, server: { hmr: {} }, ...config });
    expect(await react.transform(code, `${root}/a.jsx`)).toEqual({
      code: code.toUpperCase(),
      map: { mappings: 'AAAA' },
    });
    return hasRun;
  }

  const cutOff = (root) => {
    const cache = `${root}/node_modules/.cache/previewkit`;
    const dir = `${cache}/${readdirSync(cache)[0]}/babel`;
    for (const name of readdirSync(dir)) truncateSync(`${dir}/${name}`, 60);
  };
  const setVariable = () => {
    vi.stubEnv('BABEL_ENV', 'other');
    onTestFinished(() => void vi.unstubAllEnvs());
  };

  test.each([
    ['the source', () => ({ code: 'b' })],
    ['a config file', (root) => writeFileSync(`${root}/vite.config.js`, 'two')],
    ['a resolved setting', () => ({ config: { esbuild: { jsx: 'transform' } } })],
    ["Babel's options", () => ({ babel: { plugins: [['babel-plugin-react-compiler', {}]] } })],
    ['the environment', setVariable],
    ['a package', (root) => writeFileSync(`${root}/${PLUGIN}/dist/index.js`, 'patched')],
    ['the cache', cutOff],
  ])('are kept until %s changes', async (_name, change) => {
    const root = createRoot();
    expect([await runsBabel(root), await runsBabel(root)]).toEqual([true, false]);
    const changed = change(root);
    expect([await runsBabel(root, changed), await runsBabel(root, changed)]).toEqual([true, false]);
  });

  test.each([
    { plugins: ['babel-plugin-macros'] },
    { plugins: [() => ({})] },
    { plugins: [['babel-plugin-react-compiler', { sources: () => true }]] },
    { presets: ['any'] },
    { overrides: [{}] },
    { babelrc: true },
    { configFile: true },
    { extends: './other.json' },
  ])('are never kept with %o', async (babel) => {
    const root = createRoot();
    await runsBabel(root, { babel });
    expect(await runsBabel(root, { babel })).toBe(true);
  });

  test("do not hide a file's fault", async () => {
    const root = createRoot();
    await runsBabel(root);
    await expect(runsBabel(root, { code: 'broken' })).rejects.toThrow('Unexpected token');
  });
});

test('a bundle has no stamps if a file changed while it was made', () => {
  const root = writeFiles({ 'node_modules/a/lib/b.js': '' });
  const ids = [`${root}/node_modules/a/lib/b.js?query`, '\0virtual'];
  expect(stampModules(ids, root, 0)).toBeUndefined();
  expect(Object.keys(stampModules(ids, root, Number.POSITIVE_INFINITY))).toEqual(
    expect.arrayContaining(
      ['lib/b.js', 'package.json'].map((end) => `${root}/node_modules/a/${end}`),
    ),
  );
});
