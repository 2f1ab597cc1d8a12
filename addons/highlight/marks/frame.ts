import { type Matrix, transformRect } from '../../overlay/geometry/matrix.ts';
import { computeBounds, type Quad, type Rect, type Size } from '../../overlay/geometry/shapes.ts';

/** A box in the viewport. Its matrix turns and skews but never scales, so outlines keep their width. */
export interface Frame extends Size {
  matrix: Matrix;
  /** The same box, if it is upright. */
  bounds?: Rect;
}

export const computeUprightFrame = (bounds: Rect): Frame => ({
  width: bounds.right - bounds.left,
  height: bounds.bottom - bounds.top,
  matrix: { a: 1, b: 0, c: 0, d: 1, e: bounds.left, f: bounds.top },
  bounds,
});

/** Moves a box's scale from its matrix into its size. */
export function computeFrame({ width, height, matrix }: Frame): Frame {
  const { a, b, c, d, e, f } = matrix;
  const [scaleX, scaleY] = [Math.hypot(a, b) || 1, Math.hypot(c, d) || 1];
  return {
    width: width * scaleX,
    height: height * scaleY,
    matrix: { a: a / scaleX, b: b / scaleX, c: c / scaleY, d: d / scaleY, e, f },
  };
}

/** A frame's corners in the viewport, after each side has moved out by `grow`. */
export const computeQuad = ({ width, height, matrix }: Frame, grow = 0): Quad =>
  transformRect(matrix, { top: -grow, right: width + grow, bottom: height + grow, left: -grow });

export const computeFrameBounds = (frame: Frame): Rect =>
  frame.bounds ?? computeBounds(computeQuad(frame));
