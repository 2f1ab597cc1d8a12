import { getRect } from './client-rects.ts';
import { getLayoutSize } from './get-layout-size.ts';
import { getSvgMatrix } from './get-svg-matrix.ts';
import { getTransform, isSvgContent, type TransformCache } from './get-transform.ts';
import { computeScaling, type Linear, type Matrix, transformRect } from './matrix.ts';
import { computeCenter, computeSize, type Quad, type Rect, type Size } from './shapes.ts';

/** A border box. Its size is in the element's own CSS pixels, before any transform or zoom. */
export interface Box extends Size {
  /** From the element's own pixels, counted from the box's top left, to the viewport. */
  matrix: Matrix;
  /** The corners in the viewport. */
  quad: Quad;
  /** Set under a 3D transform, where all of the above describe the bounding box instead. */
  is3d: boolean;
}

/** The box of this size and shape whose bounding box has the same centre as `bounds`. */
export function computeBox({ a, b, c, d }: Linear, { width, height }: Size, bounds: Rect): Box {
  const { x, y } = computeCenter(bounds);
  const e = x - (a * width + c * height) / 2;
  const f = y - (b * width + d * height) / 2;
  const matrix = { a, b, c, d, e, f };
  const quad = transformRect(matrix, { top: 0, right: width, bottom: height, left: 0 });
  return { width, height, matrix, quad, is3d: false };
}

/** 1 for an upright box and 0 at 45°. Below this, the bounds' rounding errors grow too much. */
const LEAST_UPRIGHTNESS = 0.2;
/** A transform that shrinks areas by more than this leaves nothing to measure. */
const LEAST_AREA_SCALE = 1e-9;

/**
 * The size that a transform turned into these bounds. Near 45°, boxes of many sizes have the same
 * bounds, and the answer is `undefined`.
 */
export function computeUntransformedSize(linear: Linear, bounds: Rect): Size | undefined {
  const [a, b] = [Math.abs(linear.a), Math.abs(linear.b)];
  const [c, d] = [Math.abs(linear.c), Math.abs(linear.d)];
  const det = a * d - b * c;
  const isNearDiagonal = Math.abs(det) <= LEAST_UPRIGHTNESS * (a * d + b * c);
  if (isNearDiagonal || Math.abs(det) < LEAST_AREA_SCALE) return undefined;
  const { width, height } = computeSize(bounds);
  return {
    width: Math.max(0, (d * width - c * height) / det),
    height: Math.max(0, (a * height - b * width) / det),
  };
}

/** The box of an SVG shape's geometry, in its user units. */
function getSvgBox(element: SVGGraphicsElement, cache?: TransformCache): Box | undefined {
  const matrix = getSvgMatrix(element, (svg) => getTransform(svg, cache));
  if (!matrix) return undefined;
  const { x, y, width, height } = element.getBBox();
  const [start, , end] = transformRect(matrix, {
    top: y,
    right: x + width,
    bottom: y + height,
    left: x,
  });
  const diagonal = { top: start.y, right: end.x, bottom: end.y, left: start.x };
  return computeBox(matrix, { width, height }, diagonal);
}

/**
 * An element's border box: its exact corners, and its fractional size before any transform. For an
 * inline that wraps, it is one box around all the lines. Pass `bounds` if you have read them.
 */
export function getBox(
  element: Element,
  cache?: TransformCache,
  bounds: Rect = getRect(element),
): Box {
  const transform = getTransform(element, cache);
  if (transform.is3d) {
    return { ...computeBox(computeScaling(1), computeSize(bounds), bounds), is3d: true };
  }
  const svgBox = isSvgContent(element) && getSvgBox(element, cache);
  if (svgBox) return svgBox;
  const size = computeUntransformedSize(transform, bounds) ?? getLayoutSize(element);
  return computeBox(transform, size, bounds);
}
