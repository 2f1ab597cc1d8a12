// Every build starts from the source, and writes files of its own. docs/reference/build.md has the reasons.
import type { BuildOptions } from 'rolldown';
import { READY_REVIEW } from '../../hosts/review/review-files.ts';
import { READY_MANAGER } from '../../server/vite/module-names.ts';
import { CAPTURE_SCRIPT } from '../../stories/protocol/capture.ts';
import { INSPECT_SCRIPT } from '../../stories/protocol/inspection.ts';
import { declarationsPlugin } from './declarations-plugin.ts';
import { dockPlugin } from './dock-plugin.ts';
import {
  BROWSER_ENTRIES,
  DOCK_ENTRIES,
  NODE_ENTRIES,
  STORYBOOK_MANAGER,
  toInput,
} from './entries.ts';
import { keepApartPlugin } from './keep-apart-plugin.ts';
import { LENT_INPUT, lentReactPlugin } from './lent-react-plugin.ts';
import {
  BUNDLED_FOR_BROWSER,
  BUNDLED_FOR_NODE,
  BUNDLED_FOR_TESTS,
  librariesPlugin,
} from './libraries.ts';
import { DIST, ROOT } from './paths.ts';
import { READY_MANAGER_INPUT, readyManagerPlugin } from './ready-manager-plugin.ts';
import { sideEffectsPlugin } from './side-effects-plugin.ts';
import { svelteFilesPlugin } from './svelte-files-plugin.ts';

const TEST_LIBRARIES = 'stories/test-api/libraries';

const PRODUCTION = { 'process.env.NODE_ENV': '"production"' };

/** Adds what all builds have in common. */
const defineBuild = ({ transform, plugins, output, ...options }: BuildOptions): BuildOptions => ({
  cwd: ROOT,
  tsconfig: `${ROOT}/tsconfig.build.json`,
  // A warning, such as an import that was not found, would be a fault in the package.
  onLog: (level, log, report) => report(level === 'warn' ? 'error' : level, log),
  ...options,
  // On a busy machine, this check would warn, and so fail the build.
  checks: { bundlerTimings: false, ...options.checks },
  transform: { target: 'es2022', ...transform },
  plugins: [sideEffectsPlugin(), plugins],
  output: { dir: DIST, minify: false, comments: { jsdoc: false }, ...output },
});

/** One file for each browser module. The project's bundler takes what it needs of them. */
const browserModules = defineBuild({
  input: toInput(BROWSER_ENTRIES),
  // `browser` would fix NODE_ENV, and pick variants of libraries that fail in a test on Node.
  platform: 'neutral',
  // A constant may be there to hide an import's name from the project's bundler.
  optimization: { inlineConst: false },
  plugins: [svelteFilesPlugin(), keepApartPlugin(() => true), librariesPlugin(BUNDLED_FOR_BROWSER)],
});

/** The files of libraries whose types are copied into the package. */
export const COPIED_DECLARATIONS = new Set<string>();

/** The libraries of `previewkit/test` as one ES module, with their types. */
const testLibraries = defineBuild({
  input: { [TEST_LIBRARIES]: `${ROOT}/${TEST_LIBRARIES}.js` },
  platform: 'browser',
  // Its matchers take the spies of the package that we depend on.
  external: ['@vitest/spy'],
  // Testing Library reads `process.env` only where there is one, as under Vitest.
  transform: { define: PRODUCTION },
  // It also asks whether there is a `module`, to quote the failing line on Node.
  checks: { commonJsVariableInEsm: false },
  plugins: [
    librariesPlugin(BUNDLED_FOR_TESTS),
    declarationsPlugin(`${ROOT}/${TEST_LIBRARIES}.d.ts`, (file) => COPIED_DECLARATIONS.add(file)),
  ],
});

/** The command and the other Node entries, in few files, since Node pays for each that it loads. */
const nodeCode = defineBuild({
  input: toInput(NODE_ENTRIES),
  platform: 'node',
  // A file of @mdx-js/mdx starts with an empty string, which reads as a directive.
  checks: { moduleLevelDirective: false },
  plugins: [librariesPlugin(BUNDLED_FOR_NODE)],
  output: { chunkFileNames: 'chunks/[name]-[hash].js' },
});

/**
 * `mount()`, with the dock and its panels in lazy chunks that have their own React. So it needs none
 * from the project, and no alias for `react` reaches it.
 */
const dock = defineBuild({
  input: { ...toInput(DOCK_ENTRIES), ...LENT_INPUT },
  platform: 'browser',
  // Without the hook, the dock stays out of the app's React DevTools.
  transform: { define: { ...PRODUCTION, __REACT_DEVTOOLS_GLOBAL_HOOK__: 'undefined' } },
  plugins: [lentReactPlugin(), dockPlugin(), librariesPlugin(['react', 'react-dom'])],
  output: {
    chunkFileNames: 'hosts/page/bundled-[name]-[hash].js',
    // The annotations that let the project's bundler drop unused code would go with the whitespace.
    minify: { codegen: { removeWhitespace: false } },
  },
});

/** One file for Storybook's manager, whose JSX needs nothing but Storybook's own React. */
const storybookManager = defineBuild({
  input: toInput([STORYBOOK_MANAGER]),
  platform: 'neutral',
  plugins: [
    {
      name: 'storybook-jsx',
      resolveId: {
        filter: { id: /^react\/jsx-runtime$/ },
        handler: () => `${ROOT}/hosts/storybook/jsx-runtime.ts`,
      },
    },
    librariesPlugin([]),
  ],
  output: { codeSplitting: false },
});

/** A script that holds all its libraries, React included, and sets the global `name`. */
const defineScript = (file: string, name: string, options: BuildOptions) =>
  defineBuild({
    platform: 'browser',
    transform: { define: { ...PRODUCTION, 'import.meta': '{}' } },
    output: { format: 'iife', name, entryFileNames: `${file}.js`, minify: true, comments: false },
    ...options,
  });

const scriptTag = defineScript('previewkit.global', 'previewkit', {
  input: `${ROOT}/hosts/page/script-tag.ts`,
});

const captureScript = defineScript(CAPTURE_SCRIPT.file, CAPTURE_SCRIPT.global, {
  input: `${ROOT}/stories/capture/start-capture.ts`,
});

const inspectScript = defineScript(INSPECT_SCRIPT.file, INSPECT_SCRIPT.global, {
  input: `${ROOT}/stories/inspect/start-inspector.ts`,
});

/** The workbench's outer page, with its own React, and a chunk for each part that loads on demand. */
const readyManager = defineBuild({
  input: READY_MANAGER_INPUT,
  platform: 'browser',
  transform: { define: { ...PRODUCTION, 'import.meta': '{}' } },
  // A chunk takes what it shares from the entry, so that the page starts with one file.
  preserveEntrySignatures: false,
  checks: { ineffectiveDynamicImport: false },
  plugins: [readyManagerPlugin()],
  // Only the preview runs an addon's lazy side, but the manager's list of addons leads there.
  external: (id, importer) => id === './preview.ts' && importer?.endsWith('addon.ts'),
  makeAbsoluteExternalsRelative: false,
  output: {
    entryFileNames: `${READY_MANAGER.dir}/workbench-[hash].js`,
    chunkFileNames: `${READY_MANAGER.dir}/workbench-[name]-[hash].js`,
    hashCharacters: 'hex',
    minify: true,
    comments: false,
  },
});

const readyReview = defineScript(READY_REVIEW.file, READY_REVIEW.global, {
  input: `${ROOT}/hosts/review/start-review.tsx`,
});

export const BUILDS = [
  browserModules,
  testLibraries,
  nodeCode,
  dock,
  storybookManager,
  scriptTag,
  captureScript,
  inspectScript,
  readyManager,
  readyReview,
];
