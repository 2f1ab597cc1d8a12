const TAKEOVER_EVENTS = ['wheel', 'pointerdown', 'keydown', 'touchstart'];
/** After this long without a change of height, the page counts as settled. */
const SETTLED_MS = 2000;

function decode(hash: string): string {
  try {
    return decodeURIComponent(hash);
  } catch {
    return hash;
  }
}

/**
 * Scrolls to the element that a hash names, and holds it there while the stories around it render.
 * Returns the function that lets go.
 */
export function scrollToAnchor(page: HTMLElement, hash: string): () => void {
  const selector = `#${CSS.escape(decode(hash))}`;
  let timer: ReturnType<typeof setTimeout> | undefined;
  // It also reports once at the start.
  const observer = new ResizeObserver(() => {
    page.querySelector(selector)?.scrollIntoView({ behavior: 'instant' });
    clearTimeout(timer);
    timer = setTimeout(stop, SETTLED_MS);
  });
  function stop() {
    clearTimeout(timer);
    observer.disconnect();
    for (const type of TAKEOVER_EVENTS) removeEventListener(type, stop, true);
  }
  observer.observe(page);
  for (const type of TAKEOVER_EVENTS)
    addEventListener(type, stop, { capture: true, passive: true });
  return stop;
}
