import { type Box, computeBox, getBox } from '../../overlay/geometry/get-box.ts';
import type { TransformCache } from '../../overlay/geometry/get-transform.ts';
import {
  invert,
  type Matrix,
  transformPoint,
  transformRect,
} from '../../overlay/geometry/matrix.ts';
import {
  computeBounds,
  computeSize,
  type Point,
  type Rect,
} from '../../overlay/geometry/shapes.ts';

/** The bounds of some viewport points, in the pixels that `matrix` starts from. */
export function computeLocalRect(points: Point[], matrix: Matrix): Rect {
  const inverse = invert(matrix);
  return computeBounds(inverse ? points.map((point) => transformPoint(inverse, point)) : points);
}

/** The smallest box around some viewport points that is turned and scaled as `matrix` is. */
export function computeBoxAround(points: Point[], matrix: Matrix): Box {
  const rect = computeLocalRect(points, matrix);
  return computeBox(matrix, computeSize(rect), computeBounds(transformRect(matrix, rect)));
}

/** An element's border box in the pixels of another box, from that box's top left. */
export const getLocalRect = (element: Element, space: Box, cache?: TransformCache): Rect =>
  computeLocalRect(getBox(element, cache).quad, space.matrix);
