// Plain objects, and not DOMMatrix, each of whose methods is a call into the browser. These run for
// every corner of every mark.
import { computeCorners, EPSILON, type Point, type Quad, type Rect } from './shapes.ts';

/** How a 2D transform turns, scales and skews, named as in CSS `matrix(a, b, c, d, e, f)`. */
export interface Linear {
  a: number;
  b: number;
  c: number;
  d: number;
}

/** A whole 2D transform. A `DOMMatrix` is one. */
export interface Matrix extends Linear {
  e: number;
  f: number;
}

/** The transform that applies `inner` first, then `outer`. */
export const multiply = (outer: Linear, inner: Linear): Linear => ({
  a: outer.a * inner.a + outer.c * inner.b,
  b: outer.b * inner.a + outer.d * inner.b,
  c: outer.a * inner.c + outer.c * inner.d,
  d: outer.b * inner.c + outer.d * inner.d,
});

export const computeScaling = (x: number, y = x): Linear => ({ a: x, b: 0, c: 0, d: y });

/** Whether a transform only scales or mirrors along the axes, so that boxes stay upright. */
export const isUpright = ({ b, c }: Linear): boolean => Math.abs(b) + Math.abs(c) < EPSILON;

export const transformPoint = ({ a, b, c, d, e, f }: Matrix, { x, y }: Point): Point => ({
  x: a * x + c * y + e,
  y: b * x + d * y + f,
});

export const transformRect = (matrix: Matrix, rect: Rect): Quad =>
  computeCorners(rect).map((corner) => transformPoint(matrix, corner)) as Quad;

/** `multiply` for whole transforms. */
export function compose(outer: Matrix, inner: Matrix): Matrix {
  const { x, y } = transformPoint(outer, { x: inner.e, y: inner.f });
  return { ...multiply(outer, inner), e: x, f: y };
}

/** A transform that shrinks areas by more than this counts as flattening them. */
const LEAST_DETERMINANT = 1e-12;

/** The transform that undoes `matrix`, or `undefined` when it flattens everything to a line. */
export function invert({ a, b, c, d, e, f }: Matrix): Matrix | undefined {
  const det = a * d - b * c;
  if (Math.abs(det) < LEAST_DETERMINANT) return undefined;
  return {
    a: d / det,
    b: -b / det,
    c: -c / det,
    d: a / det,
    e: (c * f - d * e) / det,
    f: (b * e - a * f) / det,
  };
}
