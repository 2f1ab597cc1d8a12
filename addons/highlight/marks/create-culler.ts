import { computeGap, type Rect } from '../../overlay/geometry/shapes.ts';
import { toPageRect } from '../../overlay/iframes/iframe-space.ts';
import type { Match } from '../store/types.ts';
import { touches } from './compute-piece.ts';
import { getBounds } from './get-bounds.ts';

/** Each pass also reads this many elements however far away they are, the next ones each time. */
const SPOT_CHECKS = 16;
/** For layout that gives way a little as it scrolls, such as a header that shrinks. */
const MARGIN = 120;

export interface Culled {
  /**
   * The matches whose box is in the viewport, also if they are hidden or clipped. `ownBounds` is
   * in the viewport of the element's own document, which may be an iframe's.
   */
  near: { match: Match; bounds: Rect; ownBounds: Rect }[];
  /** The rest: those outside the viewport, and those that are not rendered. */
  getAway(): Element[];
}

/** `travel` is the most that anything can have moved since the last call. */
export type Culler = (viewport: Rect, travel: number) => Culled;

/** Finds the matches in the viewport. One that is far away is not read until it can have arrived. */
export function createCuller(matches: Match[]): Culler {
  /** How much further each must travel before it is worth a look. */
  const gaps = new Float64Array(matches.length);
  let turn = 0;
  return (viewport, travel) => {
    const near: Culled['near'] = [];
    turn = (turn + 1) % (Math.ceil(matches.length / SPOT_CHECKS) || 1);
    const firstCheck = turn * SPOT_CHECKS;
    for (let index = 0; index < gaps.length; index++) {
      const gap = (gaps[index] as number) - travel;
      gaps[index] = gap;
      const isSpotCheck = index >= firstCheck && index < firstCheck + SPOT_CHECKS;
      if (gap > MARGIN && !isSpotCheck) continue;
      const match = matches[index] as Match;
      const ownBounds = getBounds(match.element);
      const bounds = ownBounds && toPageRect(ownBounds, match.element.ownerDocument);
      if (bounds && touches(bounds, viewport)) near.push({ match, bounds, ownBounds });
      gaps[index] = bounds ? computeGap(bounds, viewport) : Number.MAX_VALUE;
    }
    const getAway = () => {
      const shown = new Set(near.map(({ match }) => match));
      return matches.filter((match) => !shown.has(match)).map(({ element }) => element);
    };
    return { near, getAway };
  };
}
