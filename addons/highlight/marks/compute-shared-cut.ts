import type { Rect } from '../../overlay/geometry/shapes.ts';
import type { Piece } from './compute-piece.ts';
import { computeUprightCut } from './device-pixels.ts';
import { computeFrameBounds } from './frame.ts';

/** Each side, with the direction from it into its rectangle. */
const SIDES = [
  ['top', 1],
  ['right', -1],
  ['bottom', -1],
  ['left', 1],
] as const;

/** Beyond any viewport, and within the range that a browser can clip to. */
export const UNCUT: Rect = { top: -1e6, right: 1e6, bottom: 1e6, left: -1e6 };

/** A box this near to a cut only touches it, and keeps the outline that lies beyond. */
const TOUCH = 0.5;

/** Whether a side of a cut is at the box or in it, and not out where it only leaves room. */
const isCutting = (cut: Rect, box: Rect, side: keyof Rect, inward: number) =>
  (cut[side] - box[side]) * inward > -1;

/**
 * One rectangle that can do the cutting for all pieces, as it can for the rows of one scroller.
 * That rectangle stays the same while they scroll. A cut on each mark would change, and repaint.
 */
export function computeSharedCut(pieces: Piece[], ratio: number): Rect | undefined {
  const shared = { ...UNCUT };
  const cuts = new Map<Piece, Rect>();
  for (const piece of pieces) {
    if (!piece.shown) continue;
    const cut = computeUprightCut(piece, ratio);
    if (!cut) return undefined;
    cuts.set(piece, cut);
    const box = computeFrameBounds(piece);
    for (const [side, inward] of SIDES) {
      if (isCutting(cut, box, side, inward)) shared[side] = cut[side];
    }
  }
  const fits = (piece: Piece) => {
    const box = computeFrameBounds(piece);
    const cut = cuts.get(piece);
    return SIDES.every(([side, inward]) =>
      cut && isCutting(cut, box, side, inward)
        ? cut[side] === shared[side]
        : (box[side] - shared[side]) * inward > TOUCH,
    );
  };
  return cuts.size && pieces.every(fits) ? shared : undefined;
}
