import { readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { build, normalizePath } from 'vite';
import { root } from './run.mjs';

const dist = normalizePath(join(root, 'dist'));
const outDir = `${dist}/hosts/page`;
const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** The modules that hand panels to the dock. Each is replaced by its bundled form. */
const ENTRIES = {
  page: `${dist}/hosts/page/index.js`,
  a11y: `${dist}/addons/a11y/index.js`,
  'dock-addons': `${dist}/addons/dock-addons.js`,
};

const isReact = (id) => /\/node_modules\/(react|react-dom|scheduler)\//.test(normalizePath(id));
const toSpecifier = (fromDir, file) => posix.relative(fromDir, file).replace(/^(?!\.)/, './');

const bundle = (entry, plugins, write) =>
  build({
    configFile: false,
    root,
    logLevel: write ? 'warn' : 'error',
    publicDir: false,
    plugins,
    // Without the hook, the dock stays out of the app's React DevTools.
    define: { 'process.env.NODE_ENV': '"production"', __REACT_DEVTOOLS_GLOBAL_HOOK__: 'undefined' },
    build: {
      write,
      outDir,
      emptyOutDir: false,
      license: { fileName: 'dock.licenses.md' },
      lib: { entry, formats: ['es'], fileName: (_, name) => `bundled-${name}.js` },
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
  await bundle(ENTRIES, [{ name: 'find-react-users', buildEnd }], false);
  return found;
}

/** Leaves every other module where it is, since the other entries share its classes and state. */
const bundleOnly = (modules) => ({
  name: 'bundle-only',
  enforce: 'pre',
  async resolveId(source, importer) {
    if (!importer?.startsWith(dist) || !source.startsWith('.')) return undefined;
    const { id } = await this.resolve(source, importer);
    if (modules.has(id)) return undefined;
    return { id: toSpecifier(outDir, normalizePath(id)), external: true, moduleSideEffects: false };
  },
});

/** Writes an ES module for one of React's, which are CommonJS, and returns its path. */
async function writeReactEntry(specifier, file) {
  const names = Object.keys((await import(specifier)).default).join(', ');
  const code =
    specifier === 'react/jsx-dev-runtime'
      ? // React's production build has no `jsxDEV`, which starts with the arguments of `jsx`.
        "export { Fragment, jsx as jsxDEV } from 'react/jsx-runtime';"
      : `export { default, ${names} } from '${specifier}';`;
  writeFileSync(file, code);
  return file;
}

/**
 * Rebuilds the dock and its panels with a React of their own in lazy chunks, so that `mount()`
 * needs none from the project, and no alias for `react` reaches it. The Vite plugin lends that
 * React to addons, through an entry for each of its modules.
 */
export async function bundlePage() {
  const { LENT_MODULES } = await import('../dist/hosts/vite/lend-react.js');
  const entries = { ...ENTRIES };
  for (const [specifier, name] of Object.entries(LENT_MODULES))
    entries[name] = await writeReactEntry(specifier, `${outDir}/bundled-${name}.js`);
  const [{ output }] = await bundle(entries, [bundleOnly(await findReactUsers())], true);
  for (const [name, file] of Object.entries(ENTRIES)) {
    const { exports, fileName } = output.find((chunk) => chunk.isEntry && chunk.name === name);
    const from = toSpecifier(posix.dirname(file), `${outDir}/${fileName}`);
    writeFileSync(file, `export { ${exports.join(', ')} } from '${from}';\n`);
  }
}
