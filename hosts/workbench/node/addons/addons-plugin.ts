import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Plugin, ViteDevServer } from 'vite';
import type { Project } from '../../../../server/project/read-project.ts';
import { toPosix } from '../../../../server/system/paths.ts';
import { addMiddlewares } from '../../../../server/vite/add-middlewares.ts';
import { type Route, serveRoutes } from '../../../../server/vite/serve-routes.ts';
import { serveStatic } from '../../../../server/vite/serve-static.ts';
import { listFiles } from '../build/site-files.ts';
import { type AddonBundles, getAddonBundles } from './addon-bundles.ts';
import { lenientImportsPlugin } from './lenient-imports-plugin.ts';

/** Storybook's own user interface is in the same folder, in files whose names start so. */
const isForAddons = (path: string) =>
  path.endsWith('.js') &&
  !/^(runtime|index|manager-stores|globals-module-info)\b/.test(basename(path));

/** Compiles an addon again, and reloads the page, when a file of the project's that it holds is saved. */
function followEdits(server: ViteDevServer, bundles: AddonBundles): void {
  server.watcher.on('all', async (event, path) => {
    for (const bundle of bundles.list) {
      const compiled = await bundle.compiled;
      // A new file may be the one that an import lacked.
      const isMeant =
        event === 'add'
          ? compiled?.fault && compiled.sources.length
          : compiled?.sources.includes(toPosix(path));
      if (!isMeant) continue;
      bundle.compiled = undefined;
      if ((await bundles.compile(bundle)).code !== compiled?.code)
        server.ws.send({ type: 'full-reload' });
    }
  });
}

function createMiddlewares(server: ViteDevServer, bundles: AddonBundles) {
  const { runtime, runtimePath, list } = bundles;
  const { headers = {} } = server.config.server;
  const routes = list.map((bundle): [string, Route] => [
    `/${bundle.path}.js`,
    async () => {
      const { code, sources } = await bundles.compile(bundle);
      server.watcher.add(sources);
      return ['text/javascript', code];
    },
  ]);
  followEdits(server, bundles);
  // So that the terminal names a fault before anyone opens the page.
  server.httpServer?.once('listening', () => {
    for (const bundle of list) void bundles.compile(bundle);
  });
  return [
    serveRoutes(new Map(routes), headers),
    ...(runtime ? [serveStatic({ from: runtime.dir, to: `/${runtimePath}` }, headers)] : []),
  ];
}

/** Serves the manager sides of the project's addons, or adds them to its site. */
export function addonsPlugin(project: Project): Plugin[] {
  const bundles = getAddonBundles(project);
  const lenient = project.managerFile ? [lenientImportsPlugin()] : [];
  if (!bundles) return lenient;
  const { runtime, runtimePath, list } = bundles;
  const plugin: Plugin = {
    name: 'previewkit:addons',
    enforce: 'pre',
    configureServer: addMiddlewares((server) => createMiddlewares(server, bundles)),
    async generateBundle() {
      const emit = (fileName: string, source: string | Uint8Array) =>
        this.emitFile({ type: 'asset', fileName, source });
      for (const bundle of list)
        emit(await bundles.getUrl(bundle), (await bundles.compile(bundle)).code);
      for (const path of runtime ? listFiles(runtime.dir).filter(isForAddons) : [])
        emit(`${runtimePath}/${path}`, await readFile(`${runtime?.dir}/${path}`));
    },
  };
  return [plugin, ...lenient];
}
