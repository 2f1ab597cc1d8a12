import { setTimeout as sleep } from 'node:timers/promises';
import type { Session } from './connection.ts';

/** What changes a page's look when it arrives. A story's own requests are part of its rest. */
const AWAITED = ['Image', 'Font', 'Stylesheet', 'Script', 'Document'];

/** Chromium gives no type to the sprite that an SVG's `use` names. */
const SPRITE = /\.svg([?#]|$)/;

const MAX_LOAD_MS = 5000;
const POLL_MS = 5;

/** Follows a tab's loads. The page itself cannot see them all, such as that of a background image. */
export function watchLoads(tab: Session) {
  const pending = new Set<string>();
  tab.on('Network.requestWillBeSent', ({ requestId, type = 'Other', loaderId, request }) => {
    const isAwaited = AWAITED.includes(type) || (type === 'Other' && SPRITE.test(request.url));
    // A worker's script has no loader, and its end is told to the worker.
    if (loaderId && isAwaited) pending.add(requestId);
  });
  tab.on('Network.loadingFinished', ({ requestId }) => pending.delete(requestId));
  tab.on('Network.loadingFailed', ({ requestId }) => pending.delete(requestId));
  // A frame of another origin goes on in a process of its own.
  tab.on('Network.responseReceived', ({ requestId, type }) => {
    if (type === 'Document') pending.delete(requestId);
  });
  return {
    forget: () => pending.clear(),
    /** Resolves with whether there was anything to wait for. */
    async wait(): Promise<boolean> {
      const wasLoading = pending.size > 0;
      const deadline = performance.now() + MAX_LOAD_MS;
      while (pending.size && performance.now() < deadline) await sleep(POLL_MS);
      pending.clear();
      return wasLoading;
    },
  };
}
