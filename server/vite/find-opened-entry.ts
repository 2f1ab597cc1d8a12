import type { Connect } from 'vite';
import type { IndexEntry } from '../../stories/protocol/catalog.ts';
import type { Indexer } from '../indexer/indexer.ts';
import { PREVIEW_PAGE } from './pages.ts';
import { readUrl } from './read-request.ts';

/** For a request of the preview page, the story or docs page that it is about to show. */
export function findOpenedEntry(
  request: Connect.IncomingMessage,
  { latest }: Indexer,
): IndexEntry | undefined {
  const { path, query } = readUrl(request);
  if (path !== `/${PREVIEW_PAGE}`) return undefined;
  const { entries } = latest.index;
  // Without an id, the workbench opens at its first entry.
  const id = query.get('id') ?? Object.keys(entries)[0] ?? '';
  return Object.hasOwn(entries, id) ? entries[id] : undefined;
}
