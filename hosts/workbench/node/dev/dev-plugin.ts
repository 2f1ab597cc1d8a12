import { posix } from 'node:path';
import type { Plugin, ViteDevServer } from 'vite';
import type { Indexer, IndexResult } from '../../../../server/indexer/indexer.ts';
import { traceInServer } from '../../../../server/node-imports/trace-in-server.ts';
import type { Project } from '../../../../server/project/read-project.ts';
import { toImportPath, toRealPath } from '../../../../server/system/paths.ts';
import { addMiddlewares } from '../../../../server/vite/add-middlewares.ts';
import { readPageData } from '../../../../server/vite/docs/page-data-plugin.ts';
import { guardViteRoute, serveEditor } from '../../../../server/vite/editor/serve-editor.ts';
import { explainFailure } from '../../../../server/vite/explain-failure.ts';
import { mapStyles, setsStyleMaps } from '../../../../server/vite/map-styles.ts';
import { READY_MANAGER } from '../../../../server/vite/module-names.ts';
import {
  createManagerPage,
  createPreviewPage,
  ICON,
  ICON_FILE,
  MANAGER_PAGE,
  PREVIEW_PAGE,
} from '../../../../server/vite/pages.ts';
import { serveCalls } from '../../../../server/vite/serve-calls.ts';
import { json, type Route, serveRoutes } from '../../../../server/vite/serve-routes.ts';
import { serveStatic } from '../../../../server/vite/serve-static.ts';
import {
  getPageDataFile,
  INDEX_FILE,
  NODE_IMPORTS_FILE,
  PAGE_DATA_DIR,
  STATUS_FILE,
} from '../../../../stories/protocol/catalog.ts';
import { getModuleUrl } from '../../../../stories/protocol/dev-server.ts';
import { listImportable } from '../entries-plugin.ts';
import { finishManagerPage, listReadyManager, readReadyManager } from '../ready-manager.ts';
import { serveAffected } from './affected/serve-affected.ts';
import { serveInspect } from './agent/serve-inspect.ts';
import { awaitStylesheet } from './await-stylesheet.ts';
import { createEarlyFrame } from './create-early-frame.ts';
import { HeldFolders } from './held-folders.ts';
import { outliveRestart } from './outlive-restart.ts';
import { serveSaving } from './serve-saving.ts';
import { shareIndex } from './share-index.ts';
import { serveTests } from './tests/serve-tests.ts';
import { watchStories } from './watch-stories.ts';

function createRoutes(
  server: ViteDevServer,
  project: Project,
  indexer: Indexer,
  getIndex: () => Promise<IndexResult>,
) {
  const { route, addScript } = outliveRestart(server);
  const preview: Route = async () => [
    'text/html',
    await server.transformIndexHtml(`/${PREVIEW_PAGE}`, addScript(createPreviewPage(project))),
  ];
  // The project's plugins only see the manager's page when it runs code of the project's.
  const manager: Route = async (query) => {
    const own = addScript(createManagerPage(createEarlyFrame(query)));
    const html = project.managerFile
      ? await server.transformIndexHtml(`/${MANAGER_PAGE}`, own)
      : own;
    return ['text/html', finishManagerPage(html, READY_MANAGER.url, project)];
  };
  return new Map<string, Route>([
    route,
    ['/', manager],
    [`/${MANAGER_PAGE}`, manager],
    [`/${PREVIEW_PAGE}`, preview],
    ...listReadyManager().map((name): [string, Route] => [
      READY_MANAGER.url + name,
      async () => ['text/javascript', await readReadyManager(name)],
    ]),
    [`/${ICON_FILE}`, async () => ['image/svg+xml', ICON]],
    [`/${INDEX_FILE}`, async () => json((await getIndex()).index)],
    [`/${STATUS_FILE}`, async () => json((await getIndex()).status)],
    [
      `/${PAGE_DATA_DIR}`,
      async (_query, path) => {
        const entry = Object.values((await getIndex()).index.entries).find(
          ({ id }) => path === encodeURI(`/${getPageDataFile(id)}`),
        );
        return json(entry?.type === 'docs' ? await readPageData(project, entry) : null);
      },
    ],
    [
      `/${NODE_IMPORTS_FILE}`,
      async (query) => {
        const path = query.get('file') ?? '';
        const file = listImportable(project, indexer).get(path);
        return json(
          file ? { [path]: await traceInServer(server, project.root, toRealPath(file)) } : {},
        );
      },
    ],
  ]);
}

async function explain(server: ViteDevServer, project: Project, index: IndexResult, file: string) {
  const { root, previewFile, managerFile, annotationFiles } = project;
  const known = index.status.problems.find((each) => each.file === file && !each.partial);
  const configFile = [previewFile, managerFile, ...annotationFiles].find(
    (each) => each && file === toImportPath(root, each),
  );
  if (known || !(index.loadable.has(file) || configFile)) return known ?? null;
  const url = configFile ? posix.join('/@fs', configFile) : getModuleUrl(file);
  return explainFailure(server, project, url);
}

/** Serves the pages, the index and the static folders, and follows changes to the stories. */
export function devPlugin(
  project: Project,
  indexer: Indexer,
  onIndex: (result: IndexResult) => void,
): Plugin {
  const held = new HeldFolders(project.viteRoot);
  return {
    name: 'previewkit:dev',
    enforce: 'pre',
    config: (config) => ({
      // Measure finds the line of a rule in these maps.
      ...(!setsStyleMaps(config) && mapStyles(project.vite.version)),
      ...held.hold(config),
    }),
    configureServer: addMiddlewares((server) => {
      const getIndex = watchStories(server, project, indexer, held, onIndex);
      const routes = createRoutes(server, project, indexer, getIndex);
      const noteProblem = awaitStylesheet(server, project.vite.isCSSRequest);
      const calls = serveCalls({
        async explain({ file }) {
          const problem = await explain(server, project, await getIndex(), file);
          noteProblem(problem);
          return problem;
        },
      });
      const { headers = {} } = server.config.server;
      const statics = project.staticDirs.toReversed().map((dir) => serveStatic(dir, headers));
      return [
        shareIndex,
        serveRoutes(routes, headers),
        calls,
        serveEditor(server, project.root),
        guardViteRoute(server, project.root),
        serveAffected(server, project),
        serveSaving(server, project, getIndex),
        serveInspect(server, project, getIndex),
        serveTests(server, project, getIndex),
        ...statics,
      ];
    }),
  };
}
