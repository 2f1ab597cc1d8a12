import { findRoots } from '../../overlay/find-roots.ts';
import { willEnd } from '../../overlay/will-end.ts';

const TICK_MS = 100;
/** For the page and its fonts to load, and for its animations to end. */
const MAX_WAIT_MS = 5000;
/** For the DOM to stop changing, which on some pages it never does. */
const MAX_CHANGE_WAIT_MS = 1000;

const isBusy = () =>
  document.readyState !== 'complete' ||
  document.fonts.status === 'loading' ||
  findRoots().some((root) => root.getAnimations().some(willEnd));

/** Waits for the page to come to rest: text that is still fading in has too little contrast. */
export async function waitUntilStill(signal: AbortSignal): Promise<void> {
  let hasChanged = false;
  const observer = new MutationObserver(() => {
    hasChanged = true;
  });
  observer.observe(document, { subtree: true, childList: true, attributes: true });
  // It counts ticks, since a story may have stopped the clock.
  for (let waited = TICK_MS; waited <= MAX_WAIT_MS && !signal.aborted; waited += TICK_MS) {
    hasChanged = false;
    await new Promise((resolve) => setTimeout(resolve, TICK_MS));
    if (!(hasChanged && waited < MAX_CHANGE_WAIT_MS) && !isBusy()) break;
  }
  observer.disconnect();
}
