/** Off the centre and the diagonals, so that no ordinary move, turn or scaling keeps the share. */
const CORNER = { x: 0.618, y: 0.73 };
const FAR = 100_000;

const isSameBox = (a: DOMRectReadOnly, b: DOMRectReadOnly) =>
  [a.x - b.x, a.y - b.y, a.width - b.width, a.height - b.height].every((d) => Math.abs(d) < 0.1);

/**
 * Calls `onMove` when an element's box changes for a reason that has no event, such as
 * `element.animate()` or an edited style rule. It costs no frames: an IntersectionObserver whose
 * root ends inside the element reports any change in the share of the element that it covers.
 */
function watchMove(element: Element, onMove: () => void): () => void {
  const box = element.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.scrollingElement ?? document.documentElement;
  const slack = Math.min(0.001, 0.05 / Math.max(box.width, box.height, 1));
  let observer: IntersectionObserver;

  /** `shown` is the part that no scroller hides, and `clipped` whether that is known yet. */
  function observe(shown: DOMRectReadOnly, clipped: boolean) {
    const right = Math.round(shown.left + shown.width * CORNER.x);
    const bottom = Math.round(shown.top + shown.height * CORNER.y);
    const share = ((right - shown.left) * (bottom - shown.top)) / (box.width * box.height) || 0;
    const rootMargin = `${FAR}px ${right - clientWidth}px ${bottom - clientHeight}px ${FAR}px`;
    const start = (expected: number, settled: boolean) => {
      observer?.disconnect();
      const threshold = [expected - slack, expected + slack].map((t) =>
        Math.max(0, Math.min(1, t)),
      );
      observer = new IntersectionObserver(
        (entries) => {
          const entry = entries.at(-1) as IntersectionObserverEntry;
          if (!isSameBox(entry.boundingClientRect, box)) return onMove();
          if (Math.abs(entry.intersectionRatio - expected) < slack) return;
          if (settled) onMove();
          else if (entry.intersectionRatio || clipped) start(entry.intersectionRatio, true);
          else findShownPart();
        },
        { root: document, rootMargin, threshold },
      );
      observer.observe(element);
    };
    start(share, false);
  }

  function findShownPart() {
    observer.disconnect();
    observer = new IntersectionObserver(
      ([entry]) => observe(entry?.isIntersecting ? entry.intersectionRect : box, true),
      { root: document },
    );
    observer.observe(element);
  }

  observe(box, false);
  return () => observer.disconnect();
}

/** So many are watched at once. More wait for a pause, so that scrolling does not pay for them. */
const AT_ONCE = 24;
const PAUSE_MS = 80;
const MOST = 1000;

/** Calls `onMove` when one of these elements moves or changes size. Returns the teardown. */
export function watchMoves(elements: readonly Element[], onMove: () => void): () => void {
  let stops: (() => void)[] = [];
  const start = () => {
    const step = Math.ceil(elements.length / MOST);
    stops = elements.filter((_, index) => index % step === 0).map((e) => watchMove(e, onMove));
  };
  const startLate = () => {
    start();
    if (
      !elements.every((e, index) => isSameBox(e.getBoundingClientRect(), before[index] as DOMRect))
    )
      onMove();
  };
  const late = elements.length > AT_ONCE;
  const before = late ? elements.map((element) => element.getBoundingClientRect()) : [];
  const timer = late ? setTimeout(startLate, PAUSE_MS) : undefined;
  if (!late) start();
  return () => {
    clearTimeout(timer);
    for (const stop of stops) stop();
  };
}
