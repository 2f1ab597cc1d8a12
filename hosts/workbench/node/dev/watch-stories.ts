import type { ViteDevServer } from 'vite';
import type { Indexer, IndexResult } from '../../../../server/indexer/indexer.ts';
import type { Project } from '../../../../server/project/read-project.ts';
import { FILE_CHANGED, INDEX_CHANGED } from '../../../../stories/protocol/dev-server.ts';
import type { HeldFolders } from './held-folders.ts';
import { watchFiles } from './watch-files.ts';

/** Long enough for an editor's save, which may empty or rename the file first, to be over. */
const SETTLE_MS = 40;

const summarise = ({ index, status }: IndexResult) => JSON.stringify([index, status]);

/** Keeps the index up to date, and tells the pages. The returned function resolves once it is. */
export function watchStories(
  server: ViteDevServer,
  project: Project,
  indexer: Indexer,
  held: HeldFolders,
  onIndex: (result: IndexResult) => void,
): () => Promise<IndexResult> {
  const send = (event: string) => server.ws.send({ type: 'custom', event });
  let current = Promise.resolve(indexer.latest);
  const startedWithDocs = indexer.latest.hasDocs;
  let isDue = false;
  let hasChanged = false;
  const refresh = async (before: IndexResult) => {
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
    isDue = false;
    const result = await indexer.refresh().catch((error) => {
      server.config.logger.error(`previewkit: the stories could not be listed. ${error.message}`);
      return before;
    });
    onIndex(result);
    // The code of docs pages is only bundled for a project that has some.
    if (result.hasDocs && !startedWithDocs) void server.restart();
    if (summarise(result) !== summarise(before)) {
      hasChanged = true;
      send(INDEX_CHANGED);
    }
    return result;
  };
  watchFiles(server, project, indexer, held, (event, file) => {
    if (indexer.invalidate(file, event) && !isDue) {
      isDue = true;
      current = current.then(refresh);
    }
    send(FILE_CHANGED);
  });
  // A page may have fetched the index before a change, and opened its socket after it.
  server.ws.on('connection', (socket) => {
    if (hasChanged) socket.send(JSON.stringify({ type: 'custom', event: INDEX_CHANGED }));
  });
  return () => current;
}
