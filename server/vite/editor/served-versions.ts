import type { TransformResult, ViteDevServer } from 'vite';
import { getClient } from '../../system/get-client.ts';
import { toPosix } from '../../system/paths.ts';

/** How many earlier versions of a module are kept. */
const MAX_OLD_VERSIONS = 10;
/** For how many addresses of hot updates it is kept when they were asked for. */
const MAX_TIMED_ADDRESSES = 5000;

/** What Vite 5 and later have alike in a module of their graph. */
interface ServedModule {
  url: string;
  file: string | null;
  transformResult: TransformResult | null;
}

interface Graph {
  getModuleByUrl(url: string): Promise<ServedModule | undefined>;
  getModulesByFile(file: string): Set<ServedModule> | undefined;
}

interface History {
  /** Oldest first, each with the time of the edit that ended it. */
  old: { until: number; result?: TransformResult | null }[];
  /** Vite drops its own copy when an import of the module changes. */
  current?: TransformResult | null;
}

/**
 * Finds the code and source map that the browser got for an address. A page goes on running a module
 * after its file was edited, and Vite keeps only the newest. The address says which one it was: its
 * `t` is the time of the hot update that loaded it. But if the file was saved between that update and
 * the page's request, as when two files are saved at once, the page got the later version.
 */
export function watchServedVersions(server: ViteDevServer) {
  const client = getClient(server);
  const graph: Graph = client.moduleGraph;
  const histories = new WeakMap<ServedModule, History>();

  const requests = new Map<string, { first: number; last: number }>();

  /** To be called with the address of each request, before Vite answers it. */
  function noteRequest(address: string): void {
    if (!/[?&]t=\d/.test(address)) return;
    const last = Date.now();
    requests.set(address, { first: requests.get(address)?.first ?? last, last });
    if (requests.size > MAX_TIMED_ADDRESSES) requests.delete(requests.keys().next().value ?? '');
  }

  function getHistory(module: ServedModule): History {
    const history = histories.get(module) ?? { old: [] };
    histories.set(module, history);
    return history;
  }

  function endVersion(path: string): void {
    for (const module of graph.getModulesByFile(toPosix(path)) ?? []) {
      const history = getHistory(module);
      history.old.push({ until: Date.now(), result: module.transformResult ?? history.current });
      history.current = undefined;
      // The oldest stays as an empty record, so that its addresses do not pass for a later version's.
      if (history.old.length > MAX_OLD_VERSIONS + 1) history.old.shift();
      const [oldest] = history.old;
      if (oldest && history.old.length > MAX_OLD_VERSIONS) oldest.result = undefined;
    }
  }

  // Before Vite's own listeners, which forget the result.
  server.watcher.prependListener('change', endVersion).prependListener('unlink', endVersion);

  const find = async ({ pathname, search, searchParams }: URL) => {
    const path = decodeURI(pathname).replace(server.config.base, '/');
    const module = await graph.getModuleByUrl(path + search);
    if (!module?.file) return undefined;
    const read = async () => {
      const history = getHistory(module);
      const updated = Number(searchParams.get('t'));
      const { first = updated, last = updated } = requests.get(pathname + search) ?? {};
      const [old, latest] = [first, last].map((time) =>
        history.old.find(({ until }) => time < until),
      );
      // Two pages got different code for this address.
      if (old !== latest) return undefined;
      if (old) return old.result;
      const result = module.transformResult ?? (await client.transformRequest(module.url));
      history.current = module.transformResult;
      return result;
    };
    return { file: module.file, read };
  };

  return { noteRequest, find };
}
