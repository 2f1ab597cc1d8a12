import type { Plugin, ViteDevServer } from 'vite';
import type { Indexer } from '../../../../server/indexer/indexer.ts';
import type { Project } from '../../../../server/project/read-project.ts';
import { isInPackage, toRealPath } from '../../../../server/system/paths.ts';
import { type Edit, MODULE_EDITED, MODULE_RAN } from '../../../../stories/protocol/dev-server.ts';

/** What Vite 5 and later have alike in a module of their graph. */
interface Module {
  file: string | null;
  importers: Set<Module>;
  isSelfAccepting?: boolean;
  lastHMRTimestamp: number;
}

interface Graph {
  getModuleById(id: string): Module | undefined;
  urlToModuleMap: Map<string, Module>;
}

const ACCEPT = 'import.meta.hot.accept(';
const STYLES = /\.(css|less|sass|scss|styl|stylus|pcss|postcss)$/;
const TELL_PAGE = `\n;globalThis[Symbol.for('${MODULE_RAN}')]?.(import.meta.url);`;

const getGraph = (server: ViteDevServer): Graph =>
  server.environments?.client.moduleGraph ?? server.moduleGraph;

const isStyles = ({ file }: Module) => STYLES.test(file ?? '');

/** The modules, and each importer that `follows` leads to from them. */
function climb(start: Iterable<Module>, follows: (from: Module, to: Module) => boolean) {
  const found = new Set(start);
  for (const each of found)
    for (const importer of each.importers) if (follows(each, importer)) found.add(importer);
  return found;
}

/** One hot update, which grows if a module then turns it down. */
class Update {
  private readonly before: Map<Module, number>;
  private readonly runAgain = new Set<Module>();
  private readonly timestamp: number;

  constructor(affected: Set<Module>, timestamp: number) {
    this.before = new Map([...affected].map((each) => [each, each.lastHMRTimestamp]));
    this.timestamp = timestamp;
  }

  /**
   * Vite gives a new address to all that imports an edited file, also where the page does not run it
   * again. A file that loads later would then get a second copy of a story file, or of a context.
   */
  keepAddresses(start: Iterable<Module>): void {
    const passesOn = (from: Module, to: Module) => !from.isSelfAccepting || isStyles(to);
    for (const each of climb(start, passesOn)) this.runAgain.add(each);
    for (const [each, before] of this.before)
      if (!this.runAgain.has(each) && each.lastHMRTimestamp === this.timestamp)
        each.lastHMRTimestamp = before;
  }
}

/** Tells the preview which stories an edit reaches, and whether its hot update ran. */
export function hotUpdatePlugin({ previewFile }: Project, indexer: Indexer): Plugin {
  /** For each module, the last update that reached it. */
  const updates = new WeakMap<Module, Update>();

  function describe(affected: Set<Module>): Edit {
    const files = new Set([...affected].map(({ file }) => file));
    const isAffected = (file: string) => files.has(file) || files.has(toRealPath(file));
    const importPaths = [...indexer.latest.loadable]
      .filter(([, file]) => isAffected(file))
      .map(([path]) => path);
    // Styles stay on the page after their story has gone.
    const isForAll = [...affected].some(isStyles) || (!!previewFile && isAffected(previewFile));
    return { importPaths: isForAll || !importPaths.length ? undefined : importPaths };
  }

  return {
    name: 'previewkit:hot-update',
    apply: 'serve',
    enforce: 'post',
    configureServer(server) {
      server.ws.on('vite:invalidate', ({ path }) => {
        const refusing = getGraph(server).urlToModuleMap.get(path);
        if (refusing) setImmediate(() => updates.get(refusing)?.keepAddresses(refusing.importers));
      });
    },
    transform: {
      filter: { code: ACCEPT },
      handler: (code, id) =>
        code.includes(ACCEPT) && !isInPackage(id) ? { code: code + TELL_PAGE, map: null } : null,
    },
    handleHotUpdate: {
      order: 'post',
      handler({ modules, server, timestamp }) {
        const edited = modules.flatMap(({ id }) => getGraph(server).getModuleById(id ?? '') ?? []);
        if (!modules.length) return;
        const affected = climb(edited, () => true);
        const update = new Update(affected, timestamp);
        for (const each of affected) updates.set(each, update);
        server.ws.send(MODULE_EDITED, describe(affected));
        // Vite marks the modules straight after the last of these hooks.
        setImmediate(() => update.keepAddresses(edited));
      },
    },
  };
}
