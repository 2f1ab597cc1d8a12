import { getTransform, type TransformCache } from './geometry/get-transform.ts';
import type { Linear } from './geometry/matrix.ts';
import { getIframeMatrix } from './iframes/iframe-space.ts';
import { isInPage } from './iframes/iframe-tree.ts';
import { isElement } from './is-kind.ts';

export interface ScrollMeter {
  /** Call with the target of each scroll event. */
  note(target: EventTarget | null): void;
  /** The most that scrolling can have moved anything since the last call, in viewport pixels. */
  take(): number;
  /** Notes how far these are scrolled, so that the length of their first step will be known. */
  expect(elements: Iterable<Element>): void;
  /** Call when something other than scrolling has happened, which may have scaled a scroller. */
  forgetScales(): void;
}

type Position = [left: number, top: number];

/** The most that a transform can lengthen a step. */
const computeStretch = ({ a, b, c, d }: Linear) => Math.max(1, Math.hypot(a, b, c, d));

export function createScrollMeter(): ScrollMeter {
  /** A scroller that was not expected has no earlier position, so its first step may be of any length. */
  const positions = new Map<Element, Position | undefined>();
  let expected = new WeakMap<Element, Position>();
  const transforms: TransformCache = new Map();
  return {
    forgetScales: () => transforms.clear(),
    expect(elements) {
      expected = new WeakMap(
        [...elements].map((each) => [each, [each.scrollLeft, each.scrollTop]]),
      );
    },
    note(target) {
      const scroller = isElement(target) ? target : (target as Document | null)?.scrollingElement;
      if (scroller && !positions.has(scroller)) positions.set(scroller, expected.get(scroller));
    },
    take() {
      let travel = 0;
      for (const [scroller, last] of positions) {
        const { scrollLeft, scrollTop } = scroller;
        const step = last ? Math.hypot(scrollLeft - last[0], scrollTop - last[1]) : Infinity;
        if (step) {
          const transform = getTransform(scroller, transforms);
          const iframe = getIframeMatrix(scroller.ownerDocument);
          const stretch = computeStretch(transform) * (iframe ? computeStretch(iframe) : 1);
          travel += transform.is3d ? Infinity : step * stretch;
        }
        if (isInPage(scroller)) positions.set(scroller, [scrollLeft, scrollTop]);
        else positions.delete(scroller);
      }
      return travel;
    },
  };
}
