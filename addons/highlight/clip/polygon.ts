import type { Point } from '../../overlay/geometry/shapes.ts';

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
    const length = Math.hypot(to.x - from.x, to.y - from.y) * turn;
    if (Math.abs(length) < 1e-6) return [];
    const [nx, ny] = [(from.y - to.y) / length, (to.x - from.x) / length];
    return { nx, ny, offset: nx * from.x + ny * from.y };
  });
}

export const isConvex = (points: Point[]): boolean =>
  computeEdges(points).every((edge) => points.every((point) => computeDepth(edge, point) > -0.01));

/** The part of a polygon that is inside all the edges. */
export function cutPolygon(points: Point[], edges: Edge[]): Point[] {
  return edges.reduce((rest, edge) => {
    const kept: Point[] = [];
    for (const [from, to] of sides(rest)) {
      const [a, b] = [computeDepth(edge, from), computeDepth(edge, to)];
      if (a >= 0) kept.push(from);
      if (a >= 0 === b >= 0) continue;
      const share = a / (a - b);
      kept.push({ x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share });
    }
    return kept;
  }, points);
}

/** Whether a point is inside any polygon, by the even-odd rule. */
export const polygonContains = (points: Point[], { x, y }: Point): boolean =>
  sides(points).filter(
    ([a, b]) => a.y > y !== b.y > y && x < a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y),
  ).length %
    2 ===
  1;
