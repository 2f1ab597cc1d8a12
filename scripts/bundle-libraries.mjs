import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import { build, normalizePath } from 'vite';
import { root } from './run.mjs';

/**
 * The libraries that would bring some two hundred more packages into a project. They are
 * development dependencies, and the package holds a bundled copy.
 */
const GROUPS = [
  {
    outDir: 'dist/libraries',
    forNode: true,
    packages: [
      ...['@babel/parser', '@babel/traverse', 'react-docgen'],
      ...['@mdx-js/mdx', 'remark-gfm', 'rehype-slug'],
      ...['tmcp', '@tmcp/adapter-valibot', '@tmcp/transport-http', 'valibot'],
      ...['parse5', 'sirv'],
      // These are small, but load while the project's tools do. A tool that requires an ES module
      // fails if it is still being imported, so we must not share a copy.
      ...['magic-string', 'get-tsconfig', 'package-manager-detector'],
    ],
  },
  // Inside the addon, so that it loads with docs pages alone.
  { outDir: 'dist/addons/docs/libraries', forNode: false, packages: ['refractor'] },
];

/** The path in an `import` or `export`, as the TypeScript compiler writes them. */
const SPECIFIER = /(?<=^(?:import|export) [^;]* from '|\bimport\(')[^']+/gm;

const toFileName = (specifier) => specifier.replace('@', '').replaceAll('/', '-');

/** Points the built files at the bundled copies, and returns the specifiers that they had. */
function redirectImports({ outDir, packages }) {
  const found = new Set();
  for (const file of globSync('dist/**/*.js', { cwd: root, ignore: '**/libraries/**' })) {
    const code = readFileSync(join(root, file), 'utf8');
    const next = code.replace(SPECIFIER, (specifier) => {
      if (!packages.some((name) => `${specifier}/`.startsWith(`${name}/`))) return specifier;
      found.add(specifier);
      return `./${normalizePath(relative(dirname(file), outDir))}/${toFileName(specifier)}.js`;
    });
    if (next !== code) writeFileSync(join(root, file), next);
  }
  return [...found];
}

/** A module with the exports that Node gives the library, also if that is CommonJS. */
async function printEntry(specifier) {
  const names = Object.keys(await import(specifier)).filter((name) => /^\w+$/.test(name));
  return `export { ${names.join(', ')} } from '${specifier}';`;
}

export async function bundleLibraries() {
  for (const group of GROUPS) {
    const entries = new Map(
      redirectImports(group).map((each) => [
        normalizePath(join(root, `${toFileName(each)}.mjs`)),
        each,
      ]),
    );
    const provideEntries = {
      name: 'provide-entries',
      enforce: 'pre',
      resolveId: (id) => (entries.has(id) ? id : undefined),
      load: (id) => (entries.has(id) ? printEntry(entries.get(id)) : undefined),
    };
    await build({
      configFile: false,
      root,
      logLevel: 'warn',
      publicDir: false,
      plugins: [provideEntries],
      ssr: { noExternal: true },
      // Without `browser`, whose variants need a document, and so fail in a test on Node.
      resolve: { conditions: ['module'] },
      build: {
        ssr: group.forNode,
        outDir: group.outDir,
        minify: false,
        modulePreload: false,
        chunkSizeWarningLimit: Number.POSITIVE_INFINITY,
        license: { fileName: 'licenses.md' },
        rolldownOptions: {
          input: [...entries.keys()],
          preserveEntrySignatures: 'allow-extension',
          checks: { moduleLevelDirective: false },
          output: {
            entryFileNames: '[name].js',
            chunkFileNames: 'shared-[hash].js',
            comments: { jsdoc: false },
          },
        },
      },
    });
  }
}
