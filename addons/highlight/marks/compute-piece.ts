import { invert, isUpright, transformPoint } from '../../overlay/geometry/matrix.ts';
import {
  computeDistance,
  computeIntersection,
  EPSILON,
  type Point,
  type Rect,
} from '../../overlay/geometry/shapes.ts';
import type { Clip, Radii, RoundCorner } from '../clip/compute-clip.ts';
import {
  computeDepth,
  computeEdges,
  computeSignedArea,
  cutPolygon,
  type Edge,
  polygonContains,
} from '../clip/polygon.ts';
import { computeFrameBounds, computeQuad, computeUprightFrame, type Frame } from './frame.ts';

/** One drawn box of a mark: the element's, or one line's. */
export interface Piece extends Frame {
  /** The part that shows, in the frame's own pixels. Missing when nothing is cut off. */
  shown?: Point[];
  /** Set where the box fills a rounded corner of its container. */
  radii?: Radii;
  /** Whether an outline has to go inside the box to be seen at all. */
  inset: boolean;
}

/** The smallest area that takes a click or a hover. */
const MIN_HIT_SIZE = 28;
/** Room for outlines, shadows and animations on the sides of a box that are not cut. */
const REACH = 100;
/** Layout's rounding must not count as a cut. */
const SLACK = 0.5;
/** An overlap, or an area, that is smaller than this is none. */
const SLIVER = 0.01;
const SQUARE = { x: 0, y: 0 };

/** Whether each side of a box is cut off or lies on the viewport's edge. */
function hasNoSideInView(box: Rect, clip: Rect, viewport: Rect): boolean {
  return (
    (box.top < clip.top - SLACK || box.top < viewport.top + 1) &&
    (box.left < clip.left - SLACK || box.left < viewport.left + 1) &&
    (box.right > clip.right + SLACK || box.right > viewport.right - 1) &&
    (box.bottom > clip.bottom + SLACK || box.bottom > viewport.bottom - 1)
  );
}

const isInHole = (quad: Point[], outline: Point[]) =>
  Math.abs(computeSignedArea(cutPolygon(outline, computeEdges(quad)))) < SLIVER;

/** Whether an upright box sits in a rounded corner of its clip, and is large enough for its radius. */
function fillsCorner(frame: Frame, quad: Point[], corner: RoundCorner): boolean {
  const fits = corner.radius.x <= frame.width && corner.radius.y <= frame.height;
  const isAtCorner = computeDistance(quad[corner.index] as Point, corner) <= 1;
  return isUpright(frame.matrix) && fits && isAtCorner;
}

function computeCutPiece(frame: Frame, clip: Clip, inset: boolean): Piece | undefined {
  const quad = computeQuad(frame);
  let radii: Radii | undefined;
  const cuts: Edge[] = [];
  for (const edge of clip.edges) {
    // An edge counts only where it cuts the element. One that the element merely touches would take
    // away the outline, which lies outside the box.
    if (!quad.some((point) => computeDepth(edge, point) < -SLACK)) continue;
    if (edge.corner && fillsCorner(frame, quad, edge.corner)) {
      // Rounded and not cut, so that the outline follows the corner.
      radii ??= [SQUARE, SQUARE, SQUARE, SQUARE];
      radii[edge.corner.index] = edge.corner.radius;
    } else {
      cuts.push(edge);
    }
  }
  const { width, height, matrix } = frame;
  if (!cuts.length && !clip.outline) return { width, height, matrix, radii, inset };
  const inverse = invert(matrix);
  if (!inverse || !cutPolygon(quad, cuts).length) return undefined;
  const reach = computeQuad(frame, REACH);
  const area = clip.outline ? cutPolygon(clip.outline, computeEdges(reach)) : reach;
  const shown = cutPolygon(area, cuts);
  if (!shown.length || (clip.outline && width * height > 1 && isInHole(quad, shown))) {
    return undefined;
  }
  const local = shown.map((point) => transformPoint(inverse, point));
  return { width, height, matrix, radii, inset, shown: local };
}

const covers = (box: Rect, area: Rect) =>
  Math.max(box.top - area.top, box.left - area.left) < SLACK &&
  Math.max(area.right - box.right, area.bottom - box.bottom) < SLACK;

/** The corner that is furthest against an edge's normal decides. */
const isInside = (box: Rect, { nx, ny, offset }: Edge) =>
  nx * (nx > 0 ? box.left : box.right) + ny * (ny > 0 ? box.top : box.bottom) - offset >= -SLACK;

const isSlanted = ({ nx, ny }: Edge) => Math.abs(nx * ny) > EPSILON;

/**
 * What to draw for a box under a clip, or `undefined` when none of it shows. A mark that is
 * `hollow` is only its outline, and would vanish if the clip took all of its sides.
 */
export function computePiece(frame: Frame, clip: Clip, viewport: Rect, hollow: boolean) {
  const box = computeFrameBounds(frame);
  if (!touches(box, clip.bounds) || !touches(box, viewport)) return undefined;
  // Most marks are well inside their clip, and need none of the work below.
  if (!clip.outline && box.top >= 1 && clip.edges.every((edge) => isInside(box, edge))) {
    const { width, height, matrix, bounds } = frame;
    return { width, height, matrix, bounds, inset: false };
  }
  const fillsShape = covers(box, clip.bounds) && (!!clip.outline || clip.edges.some(isSlanted));
  if (!isUpright(frame.matrix) || !(fillsShape || hasNoSideInView(box, clip.bounds, viewport))) {
    return computeCutPiece(frame, clip, !!clip.outline);
  }
  const rest = computeIntersection(box, clip.bounds);
  const edges = clip.edges.filter((edge) => edge.corner || !isSlanted(edge));
  const limit = hollow && fillsShape ? { bounds: clip.bounds, edges } : clip;
  return rest && computeCutPiece(computeUprightFrame(rest), limit, true);
}

/** Whether a box overlaps an area. One without width or height may also lie on its edge. */
export function touches(box: Rect, area: Rect): boolean {
  const { top, right, bottom, left } = box;
  const x = right > left ? SLIVER : -SLIVER;
  const y = bottom > top ? SLIVER : -SLIVER;
  return (
    bottom > area.top + y && top < area.bottom - y && right > area.left + x && left < area.right - x
  );
}

/** Whether a viewport point is on the part of a piece that shows, or near enough to a small one. */
export function pieceContains(piece: Piece, point: Point): boolean {
  const inverse = invert(piece.matrix);
  if (!inverse) return false;
  const local = transformPoint(inverse, point);
  const isWithin = (at: number, length: number) =>
    Math.abs(at - length / 2) <= Math.max(length, MIN_HIT_SIZE) / 2;
  return (
    isWithin(local.x, piece.width) &&
    isWithin(local.y, piece.height) &&
    (!piece.shown || polygonContains(piece.shown, local))
  );
}
