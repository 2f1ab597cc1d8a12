import { getRect, getViewportSize, toViewportRect } from './geometry/client-rects.ts';
import { computeSize, isSameRect, type Rect } from './geometry/shapes.ts';

/**
 * Where in the element the watched area ends, as shares of its size. It is off the centre and the
 * diagonals, so that no ordinary move, turn or scaling leaves the covered share as it was.
 */
const CORNER = { x: 0.618, y: 0.73 };
/** How far the watched area reaches up and to the left, in pixels. */
const FAR = 100_000;
/** Boxes that differ by no more than this many pixels are the same. */
export const SAME_PLACE = 0.1;
/** A change in the covered share counts from this size, or from that of a move by `LEAST_MOVE`. */
const LEAST_CHANGE = 0.001;
const LEAST_MOVE = 0.05;

const clampShare = (share: number) => Math.max(0, Math.min(1, share));

/**
 * Calls `onMove` when an element leaves `box`, and costs no frames until then. An
 * IntersectionObserver watches an area that covers a part of the element, and any move changes how
 * large that part is. Floating UI's `autoUpdate` works alike, but from wherever the element is at
 * the call, so it would miss a move since `box` was drawn.
 */
export function watchMove(element: Element, box: Rect, onMove: () => void): () => void {
  const view = getViewportSize(element.ownerDocument);
  const { width, height } = computeSize(box);
  const slack = Math.min(LEAST_CHANGE, LEAST_MOVE / Math.max(width, height, 1));
  let observer: IntersectionObserver | undefined;

  // An observer's box can differ from the element's own, as for an SVG shape with a stroke.
  const isInPlace = ({ boundingClientRect }: IntersectionObserverEntry) =>
    isSameRect(toViewportRect(boundingClientRect, element), box, SAME_PLACE) ||
    isSameRect(getRect(element), box, SAME_PLACE);

  /** Replaces the observer. `onEntry` gets its reports for as long as the element is in place. */
  function observe(
    init: IntersectionObserverInit,
    onEntry: (entry: IntersectionObserverEntry) => void,
  ) {
    observer?.disconnect();
    observer = new IntersectionObserver(
      (entries, source) => {
        if (source !== observer) return;
        const entry = entries.at(-1) as IntersectionObserverEntry;
        if (isInPlace(entry)) onEntry(entry);
        else onMove();
      },
      { root: element.ownerDocument, ...init },
    );
    observer.observe(element);
  }

  function expectShare(rootMargin: string, share: number, onOther: (actual: number) => void) {
    const threshold = [share - slack, share + slack].map(clampShare);
    observe({ rootMargin, threshold }, ({ intersectionRatio }) => {
      if (Math.abs(intersectionRatio - share) >= slack) onOther(intersectionRatio);
    });
  }

  /** The margin that ends the watched area inside `part`, and the share that it should cover. */
  function aimAt(part: Rect) {
    const right = Math.round(part.left + (part.right - part.left) * CORNER.x);
    const bottom = Math.round(part.top + (part.bottom - part.top) * CORNER.y);
    return {
      rootMargin: `${FAR}px ${right - view.width}px ${bottom - view.height}px ${FAR}px`,
      share: ((right - part.left) * (bottom - part.top)) / (width * height) || 0,
    };
  }

  /** For an element that a scroller hides in part: asks what is left of it, and aims at that. */
  function watchVisiblePart() {
    observe({}, ({ intersectionRect }) => {
      const { rootMargin, share } = aimAt(toViewportRect(intersectionRect, element));
      expectShare(rootMargin, share, (actual) => expectShare(rootMargin, actual, onMove));
    });
  }

  const whole = aimAt(box);
  expectShare(whole.rootMargin, whole.share, watchVisiblePart);
  return () => {
    observer?.disconnect();
    observer = undefined;
  };
}
