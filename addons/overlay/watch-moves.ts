import { getRect, getViewportSize } from './geometry/client-rects.ts';
import type { Rect } from './geometry/shapes.ts';
import { toPageRect } from './iframes/iframe-space.ts';
import { getOuterIframes, isInPage } from './iframes/iframe-tree.ts';
import { SAME_PLACE, watchMove } from './watch-move.ts';

/**
 * Observers take time to set up. For more elements than this, that waits until the page has been
 * still for `PAUSE_MS`, so that each step of a scroll does not pay for it.
 */
const AT_ONCE = { scrolling: 8, otherwise: 50 };
const PAUSE_MS = 100;
/** During that pause, a cheaper check stands in for the observers. It runs at least once a frame. */
const STAND_IN_MS = 16;
/** With more elements than this, only every second, third or so is watched. */
const MOST = 1000;

/** Calls `onMove` when one of these elements, which are all out of view, comes into it. */
function watchArrivals(elements: readonly Element[], onMove: () => void): () => void {
  const view = getViewportSize(document);
  const hasArrived = ({ target, isIntersecting }: IntersectionObserverEntry) => {
    if (!isIntersecting) return false;
    const { top, right, bottom, left } = toPageRect(getRect(target), target.ownerDocument);
    return Math.min(right, bottom, view.width - left, view.height - top) > SAME_PLACE;
  };
  const createObserver = (root: Document | null) =>
    new IntersectionObserver(
      (entries) => {
        if (entries.some(hasArrived)) onMove();
      },
      { root, threshold: [0, 0.01, 1] },
    );
  const own = createObserver(document);
  // Only an observer with no root sees into iframes.
  let inner: IntersectionObserver | undefined;
  for (const element of elements) {
    if (element.ownerDocument === document) own.observe(element);
    else {
      inner ??= createObserver(null);
      inner.observe(element);
    }
  }
  return () => {
    own.disconnect();
    inner?.disconnect();
  };
}

function sample<Item>(items: readonly Item[]): readonly Item[] {
  const step = Math.ceil(items.length / MOST);
  return step > 1 ? items.filter((_, index) => index % step === 0) : items;
}

/** An element, and its box in its own document's viewport. */
export type Placed = readonly [element: Element, box: Rect];

/** Notes where some elements are now. */
export const getPlaces = (elements: readonly Element[]): Placed[] =>
  sample(elements).map((element) => [element, getRect(element)]);

/** Notes where the iframes are that hold some placed elements, which move when they do. */
export function getIframePlaces(places: readonly Placed[]): Placed[] {
  const documents = new Set(places.map(([element]) => element.ownerDocument));
  return getPlaces([...new Set([...documents].flatMap(getOuterIframes))]);
}

export interface Watched {
  shown: readonly Placed[];
  /** The iframes around `shown`. */
  iframes: readonly Placed[];
  away: readonly Element[];
  scrolling: boolean;
}

/**
 * Watches for a move that has no event, as from `element.animate()` or an edited style rule: for
 * one of `shown` to leave its box, or one of `away` to come into view. `hasCause` says
 * whether something has happened that can cause such a move. Returns the teardown.
 */
export function watchMoves(
  { shown, iframes, away, scrolling }: Watched,
  onMove: () => void,
  hasCause: () => boolean,
): () => void {
  const stops: (() => void)[] = [];
  const later: (() => void)[] = [];
  const start = (count: number, watch: () => (() => void)[]) => {
    const run = () => void stops.push(...watch());
    if (count <= AT_ONCE[scrolling ? 'scrolling' : 'otherwise']) run();
    else later.push(run);
  };
  const watchAll = (places: readonly Placed[]) =>
    places.filter(([each]) => isInPage(each)).map(([each, box]) => watchMove(each, box, onMove));
  start(shown.length, () => watchAll(sample(shown)));
  stops.push(...watchAll(iframes));
  start(away.length, () => [watchArrivals(sample(away), onMove)]);
  if (later.length) {
    const standIn = setInterval(() => hasCause() && onMove(), STAND_IN_MS);
    const pause = setTimeout(() => {
      clearInterval(standIn);
      for (const run of later) run();
    }, PAUSE_MS);
    stops.push(
      () => clearInterval(standIn),
      () => clearTimeout(pause),
    );
  }
  return () => {
    for (const stop of stops) stop();
  };
}
