import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { root, run } from './run.mjs';

rmSync(join(root, 'dist'), { recursive: true, force: true });
run('npx', ['tsc', '-p', 'tsconfig.build.json']);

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
