import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { root, run } from './run.mjs';

rmSync(join(root, 'dist'), { recursive: true, force: true });
run('npx', ['tsc', '-p', 'tsconfig.build.json']);

// A minifier leaves strings alone, so the stylesheets in them lose their layout here.
for (const name of readdirSync(join(root, 'dist'), { recursive: true })) {
  if (!/(-css|theme)\.js$/.test(name)) continue;
  const file = join(root, 'dist', name);
  const squeeze = (css) => css.replace(/\s+/g, ' ').replace(/(?<=[{;]) | (?=[{}])/g, '');
  writeFileSync(file, readFileSync(file, 'utf8').replace(/(?<=CSS = )`[^`]*`/g, squeeze));
}

await build({
  configFile: false,
  root,
  logLevel: 'warn',
  publicDir: false,
  define: { 'process.env.NODE_ENV': '"production"' },
  build: {
    emptyOutDir: false,
    license: { fileName: 'previewkit.global.licenses.md' },
    lib: {
      entry: join(root, 'dist/hosts/page/script-tag.js'),
      name: 'previewkit',
      formats: ['iife'],
      fileName: () => 'previewkit.global.js',
    },
  },
});
