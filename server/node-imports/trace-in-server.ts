import { readFile } from 'node:fs/promises';
import { posix } from 'node:path';
import type { ViteDevServer } from 'vite';
import { withoutQuery } from '../../addons/api/text.ts';
import type { NodeImport } from '../../stories/protocol/catalog.ts';
import { getClient } from '../system/get-client.ts';
import { isInside, toPosix } from '../system/paths.ts';
import { findNodeImport, type Imports } from './find-node-import.ts';

/** Vite's stand-in for one of Node's modules: its id, and its heading inside a bundled package. */
const STAND_IN_ID = /^__vite-browser-external:(.+)/;
const STAND_IN_TEXT = /^\/\/.*browser-external:(\S+)$/m;
/**
 * A bundler writes each import on a line of its own, and this is only for a hint in an error. For a
 * bundle of 1.2 MB it took 4 ms of CPU, where Oxc took 160 ms and Babel 1,150 ms.
 */
const CHUNK_IMPORT = /^import .*"(\.\/[^"]+)";$/gm;

/** A bundled package's own file, and the chunks that it shares with others. */
async function findInBundle(file: string): Promise<string | undefined> {
  const chunks = new Set([file]);
  for (const chunk of chunks) {
    const code = await readFile(chunk, 'utf8').catch(() => '');
    const builtin = STAND_IN_TEXT.exec(code)?.[1];
    if (builtin) return builtin;
    for (const [, path = ''] of code.matchAll(CHUNK_IMPORT))
      chunks.add(posix.join(posix.dirname(chunk), path));
  }
  return undefined;
}

/** Looks through the modules that the dev server has already given to the page. */
export function traceInServer(
  server: ViteDevServer,
  root: string,
  start: string,
): Promise<NodeImport | undefined> {
  const { moduleGraph } = getClient(server);
  const cacheDir = toPosix(server.config.cacheDir);
  /** Each bundle, under a path that has its package's name. */
  const bundles = new Map<string, string>();
  const toFile = (id: string) => {
    if (!isInside(cacheDir, id)) return id;
    const bundle = withoutQuery(id);
    // Vite writes `_` for each `/` of an import.
    const path = `/node_modules/${posix.parse(bundle).name.replaceAll('_', '/')}`;
    bundles.set(path, bundle);
    return path;
  };
  return findNodeImport(root, start, async (file): Promise<Imports> => {
    const bundle = bundles.get(file);
    if (bundle) return { files: [], builtin: await findInBundle(bundle) };
    const ids = [...(moduleGraph.getModuleById(file)?.importedModules ?? [])].flatMap(
      ({ id }) => id ?? [],
    );
    const builtin = ids.map((id) => STAND_IN_ID.exec(id)?.[1]).find(Boolean);
    return { files: ids.map(toFile), builtin };
  });
}
