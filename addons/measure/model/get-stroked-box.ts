import { type Box, getBox } from '../../overlay/geometry/get-box.ts';
import { isSvgContent } from '../../overlay/geometry/get-transform.ts';
import { transformRect } from '../../overlay/geometry/matrix.ts';
import type { Quad } from '../../overlay/geometry/shapes.ts';
import { computeBoxAround } from './get-local-rect.ts';
import { grow } from './sides.ts';

/** A group with more shapes than this is measured without their strokes. */
const MAX_SHAPES = 300;
const SHAPES = 'circle, ellipse, line, path, polygon, polyline, rect';
const NOT_DRAWN = 'clipPath, defs, marker, mask, pattern, symbol';

function getStrokeQuad(shape: Element): Quad | undefined {
  const { stroke, strokeWidth, vectorEffect } = getComputedStyle(shape);
  if (stroke === 'none' || !isSvgContent(shape) || shape.closest(NOT_DRAWN)) return undefined;
  if (shape.getClientRects().length === 0) return undefined;
  const { matrix, width, height } = getBox(shape);
  const scale = vectorEffect === 'non-scaling-stroke' ? Math.hypot(matrix.a, matrix.b) : 1;
  const half = (Number.parseFloat(strokeWidth) || 0) / 2 / (scale || 1);
  return transformRect(matrix, grow({ top: 0, right: width, bottom: height, left: 0 }, half));
}

/** Grows the box of an SVG shape or group to take in its strokes, as DevTools does. */
export function getStrokedBox(element: Element, box: Box): Box {
  const shapes = element.matches(SHAPES) ? [element] : element.querySelectorAll(SHAPES);
  if (shapes.length > MAX_SHAPES) return box;
  const strokes = [...shapes].flatMap((shape) => getStrokeQuad(shape) ?? []);
  return strokes.length ? computeBoxAround([...box.quad, ...strokes], box.matrix) : box;
}
