import { computeBounds, type Point, type Rect } from '../../overlay/geometry/shapes.ts';
import type { Piece } from './compute-piece.ts';

/** Beyond this, coordinates lose precision. */
const MAX_SHIFT = 50_000;

/** Whole device pixels keep the marks as sharp as their elements. */
export const snap = (length: number, ratio: number): number =>
  Math.abs(length) < MAX_SHIFT ? Math.round(length * ratio) / ratio : 0;

/**
 * The part of the viewport that an upright piece shows in, if that is a rectangle. It ends on device
 * pixels, as a scroller does. A pixel that is cut in half counts as hidden.
 */
export function computeUprightCut({ shown, matrix }: Piece, ratio: number): Rect | undefined {
  const { a, d, e, f } = matrix;
  if (a !== 1 || d !== 1 || shown?.length !== 4) return undefined;
  const { top, right, bottom, left } = computeBounds(shown);
  const isCorner = ({ x, y }: Point) =>
    Math.min(x - left, right - x) + Math.min(y - top, bottom - y) < 1e-6;
  if (!shown.every(isCorner)) return undefined;
  const toPixel = (at: number) => Math.round(at * ratio) / ratio;
  return {
    top: toPixel(f + top + 0.01),
    right: toPixel(e + right - 0.01),
    bottom: toPixel(f + bottom - 0.01),
    left: toPixel(e + left + 0.01),
  };
}
