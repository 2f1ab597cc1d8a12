// @vitest-environment node
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { loadTailwindPlugins } from '../../../frameworks/next/node/tailwind-plugin.ts';
import { writeFiles } from '../workbench/write-files.ts';

const FILES = {
  'package.json': '{ "devDependencies": { "@tailwindcss/turbopack": "4" } }',
  'node_modules/@tailwindcss/turbopack/index.js': `let runs = 0;
    module.exports = async function (css) {
      const done = this.async();
      this.addContextDependency(this.getOptions().base + '/src');
      if (css.includes('@apply')) done(new Error('no such class'));
      else done(null, css.replace('@tailwind utilities;', '.run-' + ++runs + ' { top: 0 }'));
    };`,
  'src/app.css': '@tailwind utilities;',
  'src/bad.css': 'a { @apply nothing; }',
};

test("Tailwind's loader compiles stylesheets, and again for a new source file", async () => {
  const root = writeFiles(FILES);
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    server: { middlewareMode: true, ws: false, watch: null },
    plugins: await loadTailwindPlugins(root),
  });
  onTestFinished(() => server.close());
  const compile = async (url) => (await server.transformRequest(url))?.code;

  expect(await compile('/src/app.css')).toContain('.run-1');
  server.watcher.emit('add', `${root}/src/card.tsx`);
  await expect.poll(() => compile('/src/app.css')).toContain('.run-2');
  expect(await compile('/src/app.css?raw')).toContain('@tailwind utilities');
  await expect(compile('/src/bad.css')).rejects.toThrow('no such class');
});

test('an app that does not list the loader gets no plugin', async () => {
  expect(await loadTailwindPlugins(writeFiles({ ...FILES, 'package.json': '{}' }))).toEqual([]);
});
