import { isUpright, type Matrix, transformPoint } from '../../overlay/geometry/matrix.ts';
import {
  computeBounds,
  computeCorners,
  computeIntersection,
  type Point,
  type Rect,
} from '../../overlay/geometry/shapes.ts';
import { combineAreas } from './combine-areas.ts';
import { computeEdges, computeSignedArea, cutPolygon, type Edge, isConvex } from './polygon.ts';

/** Horizontal and vertical radii, clockwise from the top left corner. */
export type Radii = Point[];

export interface RoundRect {
  rect: Rect;
  radii?: Radii;
}

/** What one property of one element lets through, in that element's own pixels. */
export type Shape = RoundRect | { points: Point[] };

/** A rounded corner of an upright clip, in the viewport. */
export interface RoundCorner extends Point {
  /** Clockwise from the top left. */
  index: number;
  radius: Point;
}

export interface ClipEdge extends Edge {
  /** Set on the short edges that stand for a corner's arc. */
  corner?: RoundCorner;
}

/** The part of the viewport's plane in which something can show. */
export interface Clip {
  bounds: Rect;
  edges: ClipEdge[];
  /** A further limit that is not convex, and so has no form as edges. It may have holes and parts. */
  outline?: Point[];
}

/** Beyond any coordinate that a browser lays out. */
export const FAR = 1e8;
export const NO_CLIP: Clip = {
  bounds: { top: -FAR, right: FAR, bottom: FAR, left: -FAR },
  edges: [],
};

/** The direction from each corner into its box. */
const INWARD = computeCorners({ top: 1, right: -1, bottom: -1, left: 1 });

/** An arc is drawn as straight steps. Their number grows with the root of its radius, up to a limit. */
const STEPS_PER_ROOT = 1.2;
const MOST_STEPS = 24;

function computeArc(corner: Point, radius: Point, index: number, scale: number): Point[] {
  const inward = INWARD[index] as Point;
  const shownRadius = Math.max(radius.x, radius.y) * scale;
  const steps = Math.min(MOST_STEPS, Math.ceil(Math.sqrt(shownRadius) * STEPS_PER_ROOT));
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = ((step / steps) * Math.PI) / 2;
    return {
      x: corner.x + inward.x * radius.x * (1 - Math.cos(angle)),
      y: corner.y + inward.y * radius.y * (1 - Math.sin(angle)),
    };
  });
}

function computeArcEdges(rect: Rect, radii: Radii, matrix: Matrix): ClipEdge[] {
  const plain = isUpright(matrix) && matrix.a > 0 && matrix.d > 0;
  const scale = Math.hypot(matrix.a, matrix.b);
  return computeCorners(rect).flatMap((point, index) => {
    const radius = radii[index];
    if (!radius || Math.min(radius.x, radius.y) * scale < 1) return [];
    const arc = computeArc(point, radius, index, scale).map((each) => transformPoint(matrix, each));
    const scaled = { x: radius.x * matrix.a, y: radius.y * matrix.d };
    const corner = plain ? { ...transformPoint(matrix, point), index, radius: scaled } : undefined;
    // The last edge is the chord that closes the arc.
    return computeEdges(arc)
      .slice(0, -1)
      .map((edge) => ({ ...edge, corner }));
  });
}

/** What is left of `outer` inside a shape, or `undefined` when nothing is. */
export function computeClip(outer: Clip | undefined, shape: Shape, matrix: Matrix) {
  if (!outer) return undefined;
  const isRect = 'rect' in shape;
  if (isRect && (shape.rect.right <= shape.rect.left || shape.rect.bottom <= shape.rect.top)) {
    return undefined;
  }
  const local = isRect ? computeCorners(shape.rect) : shape.points;
  const points = local.map((point) => transformPoint(matrix, point));
  const bounds = computeIntersection(outer.bounds, computeBounds(points));
  if (!bounds) return undefined;
  const clip: Clip = { ...outer, bounds };
  if (isRect || (computeSignedArea(points) && isConvex(points))) {
    const arcs = isRect && shape.radii ? computeArcEdges(shape.rect, shape.radii, matrix) : [];
    clip.edges = [...outer.edges, ...computeEdges(points), ...arcs];
  } else {
    clip.outline = outer.outline
      ? combineAreas([{ rings: [outer.outline] }, { rings: [points] }], 2)
      : cutPolygon(points, computeEdges(computeCorners(bounds)));
    const rest = computeIntersection(bounds, computeBounds(clip.outline));
    if (!rest) return undefined;
    clip.bounds = rest;
  }
  return clip;
}
