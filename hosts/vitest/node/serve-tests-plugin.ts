import { resolve } from 'node:path';
import type { Connect, Plugin, ViteDevServer } from 'vite';
import { traceInServer } from '../../../server/node-imports/trace-in-server.ts';
import { isTestImport, RUNNER_STAND_IN } from '../../../server/patches/vitest-internals.ts';
import type { Project } from '../../../server/project/read-project.ts';
import { getBuiltFile } from '../../../server/system/own-package.ts';
import { toPosix, toRealPath } from '../../../server/system/paths.ts';
import { addMiddlewares } from '../../../server/vite/add-middlewares.ts';
import { guardViteRoute } from '../../../server/vite/editor/serve-editor.ts';
import { explainFailure } from '../../../server/vite/explain-failure.ts';
import { FRAMEWORK_MODULE, TEST_PAGE_MODULE } from '../../../server/vite/module-names.ts';
import {
  printAnnotations,
  printPreviewSetup,
  toImporter,
} from '../../../server/vite/page-setup.ts';
import { createPreviewPage, PREVIEW_ENTRY, PREVIEW_PAGE } from '../../../server/vite/pages.ts';
import { serveCalls } from '../../../server/vite/serve-calls.ts';
import { json, type Route, serveRoutes } from '../../../server/vite/serve-routes.ts';
import { serveStatic } from '../../../server/vite/serve-static.ts';
import { NODE_IMPORTS_FILE } from '../../../stories/protocol/catalog.ts';
import type { TestSettings } from '../protocol.ts';
import { toFileUrl } from './story-suite.ts';
import { SUITE_MODULE_PATH, type Suite } from './suite.ts';

export const REGISTER_ENTRY = '/@previewkit/register.js';
export const TESTER_FILE = getBuiltFile('hosts/vitest/tester/create-register');

const createPageEntry = (
  project: Project,
  { initialGlobals = {} }: TestSettings,
) => `import framework from '${FRAMEWORK_MODULE}';
import { startTestPage } from '${TEST_PAGE_MODULE}';
${RUNNER_STAND_IN}
${printPreviewSetup(project)}
startTestPage(
  { framework, ${printAnnotations(project)} },
  ${project.previewFile ? toImporter(project.previewFile) : 'undefined'},
  (url) => import(/* @vite-ignore */ url),
  ${JSON.stringify(initialGlobals)},
);`;

const createRegisterEntry = (
  major: number,
  settings: TestSettings,
) => `import * as vitest from 'vitest';
import * as browser from '${major < 4 ? '@vitest/browser/context' : 'vitest/browser'}';
import { createRegister } from ${JSON.stringify(TESTER_FILE)};
export default createRegister(vitest, browser, ${JSON.stringify(settings)});`;

/**
 * Answers Vitest's import of a story file with that file's tests. The real file is left for the
 * story's page to import, so Vitest still sees what it depends on.
 */
const serveTests =
  (server: ViteDevServer, suite: Suite): Connect.NextHandleFunction =>
  (request, response, next) => {
    const { pathname, searchParams } = new URL(request.url ?? '', 'http://localhost');
    if (!isTestImport(searchParams)) return next();
    const file = decodeURI(pathname)
      .replace(/^\/@fs/, '')
      .replace(/^\/+(?=\/|\w:)/, '');
    if (!suite.isTestFile(file)) return next();
    suite.read(file).then((tests) => {
      // Compiled while its page loads, which also reports any fault.
      server.transformRequest(decodeURI(tests.url)).catch(() => {});
      response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' });
      response.end(
        `import register from '${REGISTER_ENTRY}';\nregister(${JSON.stringify(tests)});`,
      );
    }, next);
  };

function createMiddlewares(server: ViteDevServer, project: Project, suite: Suite) {
  const { root, previewFile } = project;
  const findFile = (path: string) => {
    const file = toPosix(resolve(root, path));
    return suite.isTestFile(file) || file === previewFile ? file : undefined;
  };
  const calls = serveCalls({
    async explain(input) {
      const file = findFile(input.file);
      return file ? explainFailure(server, project, decodeURI(toFileUrl(project, file))) : null;
    },
  });
  const routes = new Map<string, Route>([
    [
      `/${PREVIEW_PAGE}`,
      async () => [
        'text/html',
        await server.transformIndexHtml(`/${PREVIEW_PAGE}`, createPreviewPage(project)),
      ],
    ],
    [
      `/${NODE_IMPORTS_FILE}`,
      async (query) => {
        const file = findFile(query.get('file') ?? '');
        return json({
          [query.get('file') ?? '']: file && (await traceInServer(server, root, toRealPath(file))),
        });
      },
    ],
  ]);
  return [serveTests(server, suite), serveRoutes(routes, {}), calls, guardViteRoute(server, root)];
}

/** Serves the tests, the page that their stories run in, and the static folders. */
export function serveTestsPlugin(
  project: Project,
  suite: Suite,
  major: number,
  settings: TestSettings,
): Plugin {
  const generated = new Map([
    [PREVIEW_ENTRY, createPageEntry(project, settings)],
    [REGISTER_ENTRY, createRegisterEntry(major, settings)],
  ]);
  const filter = { id: /^\/@previewkit\// };
  const isMadeUp = (id: string) => generated.has(id) || id.startsWith(SUITE_MODULE_PATH);
  return {
    name: 'previewkit:serve-tests',
    enforce: 'pre',
    resolveId: { filter, handler: (id) => (isMadeUp(id) ? id : undefined) },
    load: {
      filter,
      handler: (id) => (isMadeUp(id) ? (generated.get(id) ?? suite.load?.(id)) : undefined),
    },
    configureServer: addMiddlewares((server) => [
      ...createMiddlewares(server, project, suite),
      ...project.staticDirs.toReversed().map((dir) => serveStatic(dir, {})),
    ]),
  };
}
