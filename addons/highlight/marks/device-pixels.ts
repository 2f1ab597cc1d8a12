import { roundToDevicePixel } from '../../overlay/geometry/pixel-grid.ts';
import { computeBounds, EPSILON, type Point, type Rect } from '../../overlay/geometry/shapes.ts';
import type { Piece } from './compute-piece.ts';

/** Beyond this, coordinates lose precision. */
const MAX_SHIFT = 50_000;
/** Moves a side inwards before it is rounded, so that half a pixel rounds to hidden. */
const NUDGE = 0.01;

/** Whole device pixels keep the marks as sharp as their elements. */
export const snap = (length: number, ratio: number): number =>
  Math.abs(length) < MAX_SHIFT ? roundToDevicePixel(length, ratio) : 0;

/**
 * The part of the viewport that an upright piece shows in, if that is a rectangle. It ends on device
 * pixels, as a scroller does. A pixel that is cut in half counts as hidden.
 */
export function computeUprightCut({ shown, matrix }: Piece, ratio: number): Rect | undefined {
  const { a, d, e, f } = matrix;
  if (a !== 1 || d !== 1 || shown?.length !== 4) return undefined;
  const { top, right, bottom, left } = computeBounds(shown);
  const isCorner = ({ x, y }: Point) =>
    Math.min(x - left, right - x) + Math.min(y - top, bottom - y) < EPSILON;
  if (!shown.every(isCorner)) return undefined;
  return {
    top: roundToDevicePixel(f + top + NUDGE, ratio),
    right: roundToDevicePixel(e + right - NUDGE, ratio),
    bottom: roundToDevicePixel(f + bottom - NUDGE, ratio),
    left: roundToDevicePixel(e + left + NUDGE, ratio),
  };
}
