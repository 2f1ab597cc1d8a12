import type { Plugin, ViteDevServer } from 'vite';
import type { Indexer } from '../../../../server/indexer/indexer.ts';
import { ACCEPT } from '../../../../server/patches/hot-boundary-plugin.ts';
import {
  climb,
  type GraphModule,
  isStyles,
  keepAddresses,
} from '../../../../server/patches/keep-addresses.ts';
import type { Project } from '../../../../server/project/read-project.ts';
import { getClient } from '../../../../server/system/get-client.ts';
import { isInPackage, toPosix, toRealPath } from '../../../../server/system/paths.ts';
import {
  type Edit,
  MODULE_EDITED,
  MODULE_PATH,
  MODULE_RAN,
} from '../../../../stories/protocol/dev-server.ts';

interface Graph {
  getModuleById(id: string): GraphModule | undefined;
  getModulesByFile(file: string): Set<GraphModule> | undefined;
  invalidateModule(module: GraphModule): void;
  urlToModuleMap: Map<string, GraphModule>;
}

const TELL_PAGE = `\n;globalThis[Symbol.for('${MODULE_RAN}')]?.(import.meta.url);`;

const getGraph = (server: ViteDevServer): Graph => getClient(server).moduleGraph;

/** Tells the preview which stories an edit reaches, and whether its hot update ran. */
export function hotUpdatePlugin(project: Project, indexer: Indexer): Plugin {
  const { previewFile, managerFile } = project;
  /** For each module, how to keep addresses in the last update that reached it. */
  const updates = new WeakMap<GraphModule, ReturnType<typeof keepAddresses>>();

  function describe(affected: Set<GraphModule>): Edit {
    const files = new Set([...affected].map(({ file }) => file));
    const isAffected = (file: string) => files.has(file) || files.has(toRealPath(file));
    const importPaths = [...indexer.latest.loadable]
      .filter(([, file]) => isAffected(file))
      .map(([path]) => path);
    // Styles stay on the page after their story has gone.
    const isForAll = [...affected].some(isStyles) || (!!previewFile && isAffected(previewFile));
    return {
      importPaths: isForAll || !importPaths.length ? undefined : importPaths,
      isForManager: !!managerFile && isAffected(managerFile),
    };
  }

  return {
    name: 'previewkit:hot-update',
    apply: 'serve',
    enforce: 'post',
    configureServer(server) {
      // Vite would keep the old path in their compiled code, also where the import now means another file.
      server.watcher.prependListener('unlink', (path) => {
        const graph = getGraph(server);
        for (const { importers } of graph.getModulesByFile(toPosix(path)) ?? [])
          for (const importer of importers)
            if (!importer.file?.startsWith(MODULE_PATH)) graph.invalidateModule(importer);
      });
      server.ws.on('vite:invalidate', ({ path }) => {
        const refusing = getGraph(server).urlToModuleMap.get(path);
        if (refusing) setImmediate(() => updates.get(refusing)?.(refusing.importers));
      });
    },
    transform: {
      filter: { code: ACCEPT },
      handler: (code, id) =>
        ACCEPT.test(code) && !isInPackage(id) ? { code: code + TELL_PAGE, map: null } : null,
    },
    handleHotUpdate: {
      order: 'post',
      handler({ modules, server, timestamp }) {
        const edited = modules.flatMap(({ id }) => getGraph(server).getModuleById(id ?? '') ?? []);
        if (!modules.length) return;
        const affected = climb(edited, () => true);
        const update = keepAddresses(affected, timestamp);
        for (const each of affected) updates.set(each, update);
        server.ws.send(MODULE_EDITED, describe(affected));
        // Vite marks the modules straight after the last of these hooks.
        setImmediate(() => update(edited));
      },
    },
  };
}
