import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { build, normalizePath } from 'vite';
import { root } from './run.mjs';

const outDir = normalizePath(join(root, 'dist/hosts/page'));
const entry = `${outDir}/index.js`;
const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

const isReact = (id) => /\/node_modules\/(react|react-dom|scheduler)\//.test(normalizePath(id));

const bundle = (plugin, write) =>
  build({
    configFile: false,
    root,
    logLevel: write ? 'warn' : 'error',
    publicDir: false,
    plugins: [plugin],
    // Without the hook, the dock stays out of the app's React DevTools.
    define: { 'process.env.NODE_ENV': '"production"', __REACT_DEVTOOLS_GLOBAL_HOOK__: 'undefined' },
    build: {
      write,
      outDir,
      emptyOutDir: false,
      license: { fileName: 'dock.licenses.md' },
      lib: { entry, formats: ['es'], fileName: () => 'index.js' },
      rolldownOptions: {
        external: Object.keys(dependencies),
        makeAbsoluteExternalsRelative: false,
        output: { chunkFileNames: 'bundled-[name]-[hash].js' },
      },
    },
  });

/** The modules that lead to React, through any number of imports, lazy ones included. */
async function findReactUsers() {
  const found = new Set();
  function buildEnd() {
    for (const id of this.getModuleIds()) if (isReact(id)) found.add(id);
    for (const id of found) {
      const { importers, dynamicImporters } = this.getModuleInfo(id);
      for (const importer of [...importers, ...dynamicImporters]) found.add(importer);
    }
  }
  await bundle({ name: 'find-react-users', buildEnd }, false);
  return found;
}

/**
 * Rebuilds the main entry with a React of its own in a lazy chunk, so that `mount()` needs none
 * from the project, and no alias for `react` reaches it. The modules that do not lead to React
 * stay where they are, since the other entries share their classes and state.
 */
export async function bundlePage() {
  const reactUsers = await findReactUsers();
  async function resolveId(source, importer) {
    if (!importer || !source.startsWith('.')) return undefined;
    const { id } = await this.resolve(source, importer);
    if (reactUsers.has(id)) return undefined;
    return {
      id: `./${posix.relative(outDir, normalizePath(id))}`,
      external: true,
      moduleSideEffects: false,
    };
  }
  await bundle({ name: 'keep-shared-modules', enforce: 'pre', resolveId }, true);
}
