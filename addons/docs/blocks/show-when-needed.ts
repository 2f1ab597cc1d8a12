/** About a screen, so that a story is there by the time that it scrolls into view. */
const MARGIN = '600px';
/** A longer page would be slow to read with all of its stories running. */
const MAX_PRELOADED_STORIES = 30;
const PRELOAD_PAUSE_MS = 50;

/** The function that shows each story of the page, and whether it has been called. */
const stories = new Map<() => void, boolean>();
let timer: ReturnType<typeof setTimeout> | undefined;

const listWaiting = () => [...stories].filter(([, isShown]) => !isShown).map(([show]) => show);

/** Printing does not wait for a loader or a frame, so a short page gets its stories beforehand. */
function preload(): void {
  clearTimeout(timer);
  timer = setTimeout(() => {
    if (stories.size <= MAX_PRELOADED_STORIES) listWaiting()[0]?.();
  }, PRELOAD_PAUSE_MS);
}

/** Shows the stories that are still far from the screen. */
export function showAllStories(): void {
  for (const show of listWaiting()) show();
}

/**
 * Calls `start` when a story's box comes near the screen, or when the page has time for it.
 * Returns the function that cancels this, or else calls what `start` returned.
 */
export function showWhenNeeded(box: Element, start: () => () => void): () => void {
  let stop: (() => void) | undefined;
  const observer = new IntersectionObserver(
    (entries) => entries.some(({ isIntersecting }) => isIntersecting) && show(),
    // In a frame, the margin only counts with the frame's own document as the root.
    { root: document, rootMargin: MARGIN },
  );
  function show() {
    if (stories.get(show) !== false) return;
    stories.set(show, true);
    observer.disconnect();
    preload();
    stop = start();
  }
  stories.set(show, false);
  observer.observe(box);
  preload();
  return () => {
    stories.delete(show);
    observer.disconnect();
    stop?.();
  };
}
