import { adoptStyles } from '../../../../addons/api/adopt-styles.ts';
import { showAllStories } from '../../../../addons/docs/blocks/show-when-needed.ts';
import { PRINT_CSS } from '../../../../addons/docs/styles/print-css.ts';
import { PREVIEW_FRAME_NAME } from '../../../../stories/protocol/dev-server.ts';
import { PREVIEW_FRAME_ID } from '../../protocol.ts';
import type { PageStories } from './page-stories.ts';

/** A story may be meant to load for ever. */
const PATIENCE_MS = 5000;

/** Leaves only the frame of the workbench's page, at a width that fits A4 and Letter. */
const WORKBENCH_CSS = `
body :not(:has(#${PREVIEW_FRAME_ID}), #${PREVIEW_FRAME_ID}) { display: none !important; }
:has(#${PREVIEW_FRAME_ID}):not(html) { all: unset !important; display: block !important; }
html { color-scheme: light !important; background: none !important; }
#${PREVIEW_FRAME_ID} { all: unset !important; display: block !important; width: 700px !important; }
`;

export interface PrintingOptions {
  page: HTMLElement;
  getStories(): PageStories | undefined;
}

/**
 * A browser prints only the part of a frame that is in view, so this makes the frame as tall as
 * the docs page. Returns the function that undoes it.
 */
function spreadFrame(page: HTMLElement, outer: Document): () => void {
  const { scrollX: left, scrollY: top } = window;
  const removals = [adoptStyles(document, PRINT_CSS), adoptStyles(outer, WORKBENCH_CSS)];
  let removeHeight: (() => void) | undefined;
  const resize = () => {
    removeHeight?.();
    const height = `height: ${Math.max(page.scrollHeight, page.offsetHeight) + 32}px !important`;
    removeHeight = adoptStyles(outer, `#${PREVIEW_FRAME_ID} { ${height} }`);
  };
  resize();
  // A story whose loaders need no more than promises renders before the browser prints.
  const observer = new MutationObserver(resize);
  observer.observe(page, { childList: true, subtree: true });
  return () => {
    observer.disconnect();
    for (const remove of [...removals, removeHeight]) remove?.();
    scrollTo({ left, top, behavior: 'instant' });
  };
}

/** Has every story of the page on paper. Returns the function that stops it. */
export function preparePrinting({ page, getStories }: PrintingOptions): () => void {
  const listeners = new AbortController();
  const { signal } = listeners;
  const outer = window.name === PREVIEW_FRAME_NAME ? window.frameElement?.ownerDocument : undefined;
  let restoreFrame: (() => void) | undefined;
  const start = () => {
    getStories()?.firstRenders.setUrgent(true);
    showAllStories();
  };
  const end = () => {
    getStories()?.firstRenders.setUrgent(false);
    restoreFrame?.();
    restoreFrame = undefined;
  };
  addEventListener('beforeprint', start, { signal });
  addEventListener('afterprint', end, { signal });
  const spread = () => {
    start();
    if (outer) restoreFrame ??= spreadFrame(page, outer);
  };
  outer?.defaultView?.addEventListener('beforeprint', spread, { signal });

  // The browser's own command cannot wait for a story, and would cut lines at the ends of sheets.
  const printOnKey = async (event: KeyboardEvent) => {
    const { key, ctrlKey, metaKey, shiftKey, altKey, defaultPrevented } = event;
    const isCommand = /Mac|iP/.test(navigator.platform) ? metaKey : ctrlKey;
    if (key !== 'p' || !isCommand || shiftKey || altKey || defaultPrevented) return;
    event.preventDefault();
    showAllStories();
    const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
    await Promise.race([getStories()?.whenShown(), patience]);
    if (!signal.aborted) print();
  };
  for (const view of [window, outer?.defaultView])
    view?.addEventListener('keydown', printOnKey, { signal });

  const stop = () => {
    listeners.abort();
    end();
  };
  // The workbench's window outlives a reload of this one.
  if (outer) addEventListener('pagehide', ({ persisted }) => persisted || stop(), { signal });
  return stop;
}
