import { posix } from 'node:path';
import type { Plugin } from 'vite';
import { getModuleUrl } from '../../stories/protocol/dev-server.ts';
import type { Indexer } from '../indexer/indexer.ts';
import type { Project } from '../project/read-project.ts';
import { runsOnReact } from '../project/runs-on-react.ts';
import { hasRolldown } from '../system/load-vite.ts';
import { getDistDir } from '../system/own-package.ts';
import { isInPackage, isInside, toImportPath, toPosix } from '../system/paths.ts';
import { AXE_MODULE } from './axe-plugin.ts';
import { findOpenedEntry } from './find-opened-entry.ts';
import { MANAGER_ENTRY, PREVIEW_ENTRY } from './pages.ts';
import { OWN_TEST_IMPORT, TEST_WRAPPER } from './resolve-plugin.ts';
import { TEST_PACKAGE } from './test-package.ts';

const name = 'previewkit:fast-start';
const STARTS_A_PAGE =
  /\/(start-preview|start-test-page|frameworks\/[\w-]+\/runtime|addons\/[\w-]+\/manager)\.js$/;
const TOOL_FILE = /\/vite\/dist\/client\/|\/node_modules\/@?vitest\/|^\/@react-refresh$/;
const ADDON_FILE = /\/addons\/[\w-]+\/addon\.js$/;
const TEST_API = /\/stories\/test-api\//;
const FOR_DOCS =
  /\/(addons\/(docs|args-table)|workbench\/preview\/docs|stories\/snippets)\/|\/frameworks\/.*\/print-source\./;
/** Docs pages import these too, and their file has `preact/compat`, which changes how Preact draws. */
const PREACT_CORE = /\/node_modules\/preact\/(dist|hooks|jsx-runtime)\//;
/** What brings React to a project whose stories have no use for it. */
const FOR_REACT = /\/(hosts\/page\/bundled-|frameworks\/react\/|addons\/api\/manager\/)/;

/**
 * How Vite is to bundle this package and the project's others, for a page that loads quickly.
 * @param hasManager Whether a project's `manager.*` is to come from the same bundle.
 */
export function createBundlingOptions(project: Project, hasManager: boolean): object {
  // No page gets their source maps.
  if (!hasRolldown(project.vite)) return { optimizeDeps: { esbuildOptions: { sourcemap: false } } };
  const dist = getDistDir();
  // The test package is large, so it stays in a file of its own.
  const isOurs = (id: string) => isInside(dist, toPosix(id)) && !TEST_API.test(toPosix(id));
  const isReact = runsOnReact(project.framework);
  const startsPage = (id: string) =>
    isOurs(id) ? STARTS_A_PAGE.test(id) : !isReact && PREACT_CORE.test(id);
  const isForDocs = (id: string) => FOR_DOCS.test(id) || (!isReact && FOR_REACT.test(id));
  const outputOptions = (options: object) => ({
    // By default a second pass looks for dead code. It takes a third of the time, and finds little.
    minify: false,
    ...options,
    sourcemap: false,
    // Three files of ours, where the default is dozens that import each other: what every page
    // starts with, what is loaded on demand, and docs pages.
    codeSplitting: {
      groups: [
        { name: 'previewkit', test: (id: string) => startsPage(toPosix(id)) },
        {
          name: 'previewkit-more',
          test: (id: string) => isOurs(id) && !isForDocs(toPosix(id)),
        },
        { name: 'previewkit-docs', test: isOurs },
      ],
    },
  });
  /** What a preview seldom or never loads is left out, and Vite compiles it if it is asked for. */
  const findUnbundled = (id: string, importer: string) => {
    if (id === 'axe-core') return AXE_MODULE;
    if (id === TEST_PACKAGE || id === OWN_TEST_IMPORT) return TEST_WRAPPER;
    return !hasManager && ADDON_FILE.test(importer) && posix.join(importer, '..', id);
  };
  const resolveId = {
    filter: { id: /^(storybook\/test|axe-core|\.\/(manager|test-api\/index)\.js)$/ },
    handler(source: string, importer = '') {
      const id = isOurs(importer) && findUnbundled(source, toPosix(importer));
      return id ? { id, external: true } : undefined;
    },
  };
  return { optimizeDeps: { rolldownOptions: { plugins: [{ name, resolveId, outputOptions }] } } };
}

/** Shortens the way from starting the dev server to the first story. */
export function fastStartPlugin(project: Project, indexer: Indexer): Plugin {
  const { root, viteRoot, previewFile } = project;
  const previewPaths = previewFile ? [toImportPath(root, previewFile)] : [];
  const listOwnUrls = (importPaths: string[]) =>
    importPaths
      .map((path) => toImportPath(viteRoot, posix.join(root, path)))
      .filter((path) => path.startsWith('./') && !isInPackage(path))
      .map((path) => path.slice(1));
  const listUrls = (paths: string[]) => [...paths.map(getModuleUrl), ...listOwnUrls(paths)];
  return {
    name,
    apply: 'serve',
    config: () => createBundlingOptions(project, !!project.managerFile),
    configureServer(server) {
      // Compiled while the packages are bundled, and before the browser asks.
      const warmUp = (urls: string[]) => {
        for (const url of urls) void server.warmupRequest(url);
      };
      server.httpServer?.once('listening', () =>
        warmUp(['/@vite/client', MANAGER_ENTRY, PREVIEW_ENTRY, ...listUrls(previewPaths)]),
      );
      server.middlewares.use((request, response, next) => {
        const entry = findOpenedEntry(request, indexer);
        if (entry)
          response.once('finish', () => {
            if (response.statusCode === 200) warmUp(listUrls([entry.importPath]));
          });
        next();
      });
    },
  };
}

/**
 * Bundled packages, and Vite's and Vitest's own files, are not minified, so they can do without
 * source maps. Vite would inline those in its responses: several megabytes for React, in each frame.
 */
export function noPackageMapsPlugin(): Plugin {
  let bundledDir = '';
  return {
    name: 'previewkit:no-package-maps',
    apply: 'serve',
    configResolved({ cacheDir }) {
      bundledDir = `${toPosix(cacheDir)}/deps`;
    },
    transform: {
      filter: { id: [/\/deps\//, TOOL_FILE] },
      handler(code, id) {
        const isBundled = isInside(bundledDir, id) || TOOL_FILE.test(id);
        // An empty map also stops Vite from making one up.
        return isBundled ? { code, map: { mappings: '' } } : undefined;
      },
    },
  };
}
