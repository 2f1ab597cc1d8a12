import {
  computeDistance,
  EPSILON,
  interpolate,
  type Point,
} from '../../overlay/geometry/shapes.ts';

/** A corner may be this many pixels out of line, and its polygon still count as convex. */
const CONVEX_SLACK = 0.01;

/** A half-plane: the points where `nx * x + ny * y >= offset`. The normal has length 1. */
export interface Edge {
  nx: number;
  ny: number;
  offset: number;
}

/** How far inside an edge a point is. Negative outside. */
export const computeDepth = ({ nx, ny, offset }: Edge, { x, y }: Point): number =>
  nx * x + ny * y - offset;

const sides = (points: Point[]) =>
  points.map((from, index) => [from, points[(index + 1) % points.length] as Point] as const);

/** Positive for a polygon that runs clockwise on the screen. */
export const computeSignedArea = (points: Point[]): number =>
  sides(points).reduce((sum, [a, b]) => sum + a.x * b.y - b.x * a.y, 0) / 2;

/** The half-planes that a convex polygon is the intersection of, whichever way it runs. */
export function computeEdges(points: Point[]): Edge[] {
  const turn = Math.sign(computeSignedArea(points));
  return sides(points).flatMap(([from, to]) => {
    const length = computeDistance(from, to) * turn;
    if (Math.abs(length) < EPSILON) return [];
    const [nx, ny] = [(from.y - to.y) / length, (to.x - from.x) / length];
    return { nx, ny, offset: nx * from.x + ny * from.y };
  });
}

export const isConvex = (points: Point[]): boolean =>
  computeEdges(points).every((edge) =>
    points.every((point) => computeDepth(edge, point) > -CONVEX_SLACK),
  );

/** The part of a polygon that is inside all the edges. */
export function cutPolygon(points: Point[], edges: Edge[]): Point[] {
  return edges.reduce((rest, edge) => {
    const kept: Point[] = [];
    for (const [from, to] of sides(rest)) {
      const [fromDepth, toDepth] = [computeDepth(edge, from), computeDepth(edge, to)];
      const [startsInside, endsInside] = [fromDepth >= 0, toDepth >= 0];
      if (startsInside) kept.push(from);
      if (startsInside !== endsInside) {
        kept.push(interpolate(from, to, fromDepth / (fromDepth - toDepth)));
      }
    }
    return kept;
  }, points);
}

/** Whether a point is inside any polygon, by the even-odd rule. */
export function polygonContains(points: Point[], { x, y }: Point): boolean {
  // The sides that a ray from the point to the right goes through.
  const crossed = sides(points).filter(([from, to]) => {
    const [startsBelow, endsBelow] = [from.y > y, to.y > y];
    if (startsBelow === endsBelow) return false;
    return x < from.x + ((to.x - from.x) * (y - from.y)) / (to.y - from.y);
  });
  return crossed.length % 2 === 1;
}
