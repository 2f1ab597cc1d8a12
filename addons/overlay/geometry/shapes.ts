export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** An upright rectangle. A `DOMRect` is one. */
export interface Rect {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

/** Four corners, from the box's own top left, clockwise before any transform. */
export type Quad = [Point, Point, Point, Point];

/** A difference smaller than this is an error of floating-point arithmetic. */
export const EPSILON = 1e-6;

/** The point that lies `share` of the way from one point to another. */
export const interpolate = (from: Point, to: Point, share: number): Point => ({
  x: from.x + (to.x - from.x) * share,
  y: from.y + (to.y - from.y) * share,
});

export const computeDistance = (from: Point, to: Point): number =>
  Math.hypot(to.x - from.x, to.y - from.y);

export const computeArea = (rect: Rect): number =>
  (rect.right - rect.left) * (rect.bottom - rect.top);

export const computeSize = (rect: Rect): Size => ({
  width: rect.right - rect.left,
  height: rect.bottom - rect.top,
});

export const computeCenter = (rect: Rect): Point => ({
  x: (rect.left + rect.right) / 2,
  y: (rect.top + rect.bottom) / 2,
});

export const computeCorners = ({ top, right, bottom, left }: Rect): Quad => [
  { x: left, y: top },
  { x: right, y: top },
  { x: right, y: bottom },
  { x: left, y: bottom },
];

/** Whether no side of one rectangle is further than `slack` from the other's. */
export const isSameRect = (a: Rect, b: Rect, slack = 0): boolean =>
  Math.max(
    Math.abs(a.top - b.top),
    Math.abs(a.right - b.right),
    Math.abs(a.bottom - b.bottom),
    Math.abs(a.left - b.left),
  ) <= slack;

/** The smallest upright rectangle around some points. */
export function computeBounds(points: Iterable<Point>): Rect {
  const bounds = { top: Infinity, right: -Infinity, bottom: -Infinity, left: Infinity };
  for (const { x, y } of points) {
    bounds.top = Math.min(bounds.top, y);
    bounds.right = Math.max(bounds.right, x);
    bounds.bottom = Math.max(bounds.bottom, y);
    bounds.left = Math.min(bounds.left, x);
  }
  return bounds;
}

/** The smallest upright rectangle around some others. */
export const computeUnion = (rects: Rect[]): Rect => computeBounds(rects.flatMap(computeCorners));

/** How far apart two rectangles are. The more they overlap, the further it is below zero. */
export const computeGap = (a: Rect, b: Rect): number =>
  Math.max(a.top - b.bottom, b.top - a.bottom, a.left - b.right, b.left - a.right);

/** The area that two rectangles share, or `undefined` when they share none. */
export function computeIntersection(a: Rect, b: Rect): Rect | undefined {
  const top = Math.max(a.top, b.top);
  const right = Math.min(a.right, b.right);
  const bottom = Math.min(a.bottom, b.bottom);
  const left = Math.max(a.left, b.left);
  return right > left && bottom > top ? { top, right, bottom, left } : undefined;
}

/** Whether a point is in a convex quad or on its edge, mirrored or not. A flat quad holds none. */
export function quadContains(quad: Quad, { x, y }: Point): boolean {
  const turns = quad.map((from, i) => {
    const to = quad[(i + 1) % 4] as Point;
    return (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
  });
  return turns.some((turn) => turn > 0) !== turns.some((turn) => turn < 0);
}
