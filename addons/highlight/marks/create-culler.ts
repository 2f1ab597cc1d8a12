import type { Rect } from '../../overlay/geometry/shapes.ts';
import type { Match } from '../store/types.ts';
import { touches } from './compute-piece.ts';
import { getBounds } from './get-frames.ts';

/** So many elements are read in each pass whatever their distance, in turn. */
const SPOT_CHECKS = 32;
/** For layout that gives way a little as it scrolls, such as a header that shrinks. */
const MARGIN = 120;

export interface Culled {
  /** The matches whose box is in the viewport, also if they are hidden or clipped. */
  near: { match: Match; bounds: Rect }[];
  /** The rest: those outside the viewport, and those that are not rendered. */
  away: Element[];
}

/** `travel` is the most that anything can have moved since the last call. */
export type Culler = (viewport: Rect, travel: number) => Culled;

const computeGap = (box: Rect, area: Rect) =>
  Math.max(
    box.top - area.bottom,
    area.top - box.bottom,
    box.left - area.right,
    area.left - box.right,
  );

/** Finds the matches in the viewport. One that is far away is not read until it can have arrived. */
export function createCuller(matches: Match[]): Culler {
  /** How much further each must travel before it is worth a look. */
  const gaps = new Float64Array(matches.length);
  let turn = 0;
  return (viewport, travel) => {
    const culled: Culled = { near: [], away: [] };
    turn = (turn + 1) % (Math.ceil(matches.length / SPOT_CHECKS) || 1);
    matches.forEach((match, index) => {
      let gap = (gaps[index] as number) - travel;
      if (!(gap > MARGIN) || Math.floor(index / SPOT_CHECKS) === turn) {
        const bounds = getBounds(match.element);
        if (bounds && touches(bounds, viewport)) {
          gaps[index] = 0;
          culled.near.push({ match, bounds });
          return;
        }
        gap = bounds ? computeGap(bounds, viewport) : Number.MAX_VALUE;
      }
      gaps[index] = gap;
      culled.away.push(match.element);
    });
    return culled;
  };
}
