import {
  type Catalog,
  INDEX_FILE,
  type IndexStatus,
  STATUS_FILE,
  type StoryIndex,
} from '../../../stories/protocol/catalog.ts';
import { type DevSocket, INDEX_CHANGED } from '../../../stories/protocol/dev-server.ts';
import { fetchJson } from './fetch-json.ts';

/** The stories, and what went wrong in finding them. A failed request is one more problem. */
export async function fetchCatalog(): Promise<Catalog> {
  try {
    const [index, status] = await Promise.all([
      fetchJson<StoryIndex>(INDEX_FILE),
      fetchJson<IndexStatus>(STATUS_FILE),
    ]);
    return { ...status, entries: new Map(Object.entries(index.entries)) };
  } catch (error) {
    const message = `The list of stories could not be loaded. ${(error as Error).message}`;
    return { entries: new Map(), searched: [], problems: [{ file: INDEX_FILE, message }] };
  }
}

/**
 * Starts to note changes to the index. Returns the function that takes the listener for new
 * catalogs, which also hears of a change from before it was given.
 */
export function watchCatalog(socket: DevSocket | undefined) {
  let listener: ((catalog: Catalog) => void) | undefined;
  let changes = 0;
  const deliver = async () => {
    const change = changes;
    const catalog = await fetchCatalog();
    if (change === changes) listener?.(catalog);
  };
  socket?.on(INDEX_CHANGED, () => {
    changes++;
    if (listener) void deliver();
  });
  return (onCatalog: (catalog: Catalog) => void): void => {
    listener = onCatalog;
    if (changes) void deliver();
  };
}
