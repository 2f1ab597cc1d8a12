import { getSelector } from '../../../addons/actions/preview/get-selector.ts';
import { HIGHLIGHT, REMOVE_HIGHLIGHT } from '../../../addons/api/highlight-events.ts';
import { findOwnCaller } from '../../../addons/api/source/find-source-place.ts';
import { listCallers } from '../../../addons/api/source/list-callers.ts';
import { openInEditor } from '../../../addons/api/source/open-in-editor.ts';
import type { ChannelLike } from '../../../channel/types.ts';
import { toErrorReport } from '../../to-error-report.ts';
import type { CallList } from './call-list.ts';

const MARK = {
  id: 'previewkit/play/pointed',
  priority: 1000,
  styles: { outline: '2px solid #6366f1', backgroundColor: '#6366f133' },
};

/** Highlights those of the elements that are on the page, until the returned function is called. */
function markElements(channel: ChannelLike, elements: Element[]): () => void {
  let shown = '';
  const mark = () => {
    const selectors = elements.flatMap((element) => getSelector(element) ?? []);
    if (selectors.join() !== shown) channel.emit(HIGHLIGHT, { ...MARK, selectors });
    shown = selectors.join();
  };
  // A selector counts siblings, and the play function may still be changing those.
  const observer = new MutationObserver(mark);
  observer.observe(document, { childList: true, subtree: true });
  mark();
  return () => {
    observer.disconnect();
    channel.emit(REMOVE_HIGHLIGHT, MARK.id);
  };
}

/** Highlights the elements of a call, or notes that they are gone. Returns how to end that. */
export function pointAtCall(channel: ChannelLike, list: CallList, id = 0) {
  const entry = list.get(id);
  if (!entry?.elements.length) return undefined;
  const isThere = entry.elements.some(({ isConnected }) => isConnected);
  const note = isThere ? undefined : 'no longer on the page';
  if (note !== entry.row.note) list.change(entry, { note });
  return isThere ? markElements(channel, entry.elements) : undefined;
}

/** Opens the line of a call in the editor, or notes why it cannot. */
export async function openCall(list: CallList, id: number): Promise<void> {
  const entry = list.get(id);
  if (!entry) return;
  try {
    const place = await findOwnCaller(listCallers(entry.origin?.stack ?? ''));
    if (place) await openInEditor(place);
    list.change(entry, { note: place ? undefined : 'no line of your own files made this call' });
  } catch (error) {
    list.change(entry, { note: toErrorReport(error).message });
  }
}
