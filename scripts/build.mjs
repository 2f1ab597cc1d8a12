import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { bundleCommand } from './bundle-command.mjs';
import { bundleLibraries } from './bundle-libraries.mjs';
import { bundlePage } from './bundle-page.mjs';
import { root, run } from './run.mjs';

rmSync(join(root, 'dist'), { recursive: true, force: true });
run('npx', ['tsc', '-p', 'tsconfig.build.json']);
await bundleLibraries();
await bundleCommand();

/** Bundles a built module, with React in production mode, as a script that sets the global `name`. */
const bundle = (entry, name, stem, external) =>
  build({
    configFile: false,
    root,
    logLevel: 'warn',
    publicDir: false,
    define: { 'process.env.NODE_ENV': '"production"', 'import.meta': '{}' },
    build: {
      emptyOutDir: false,
      license: { fileName: `${stem}.licenses.md` },
      rolldownOptions: { external },
      lib: {
        entry: join(root, 'dist', entry),
        name,
        formats: ['iife'],
        fileName: () => `${stem}.js`,
      },
    },
  });

await bundle('hosts/page/script-tag.js', 'previewkit', 'previewkit.global');
const { READY_MANAGER } = await import('../dist/server/vite/module-names.js');
await bundle(
  'hosts/workbench/manager/start-manager.js',
  READY_MANAGER.global,
  READY_MANAGER.file,
  // Only the preview runs an addon's lazy side, but the manager's list of addons leads there.
  (id, importer) => id === './preview.js' && importer.endsWith('addon.js'),
);

// Storybook's manager gets one file, whose JSX needs nothing but Storybook's own React.
const storybookDir = join(root, 'dist/hosts/storybook');
const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
await build({
  configFile: false,
  root,
  logLevel: 'warn',
  publicDir: false,
  resolve: { alias: { 'react/jsx-runtime': join(storybookDir, 'jsx-runtime.js') } },
  build: {
    outDir: storybookDir,
    emptyOutDir: false,
    minify: false,
    lib: { entry: join(storybookDir, 'manager.js'), formats: ['es'], fileName: () => 'manager.js' },
    rolldownOptions: {
      external: [/^react$/, /^storybook\//, ...Object.keys(dependencies)],
      output: { codeSplitting: false },
    },
  },
});

// Last, because it replaces the entry that the script-tag build starts from.
await bundlePage();
