import { getRects } from '../../overlay/geometry/client-rects.ts';
import { computeBox, computeUntransformedSize, getBox } from '../../overlay/geometry/get-box.ts';
import {
  getTransform,
  isInlineBox,
  isSvgContent,
  type TransformCache,
} from '../../overlay/geometry/get-transform.ts';
import {
  compose,
  computeScaling,
  invert,
  isUpright,
  type Linear,
  type Matrix,
  transformPoint,
  transformRect,
} from '../../overlay/geometry/matrix.ts';
import {
  computeBounds,
  computeGap,
  computeSize,
  computeUnion,
  type Rect,
} from '../../overlay/geometry/shapes.ts';
import { computeFrame, computeFrameBounds, computeUprightFrame, type Frame } from './frame.ts';
import { getInlineBoxes, type InlineBoxes } from './get-inline-boxes.ts';

/** A box that is narrower or lower than this is empty. */
const SLIVER = 0.01;

/** A line can come in several parts, around a nested element or a change of text direction. */
function computeLines(rects: Rect[]): Rect[] {
  const lines: Rect[] = [];
  for (const rect of rects) {
    const last = lines.at(-1);
    const continues =
      last &&
      Math.abs(last.top - rect.top) + Math.abs(last.bottom - rect.bottom) < 1 &&
      Math.min(Math.abs(rect.left - last.right), Math.abs(last.left - rect.right)) < 1;
    if (continues) lines[lines.length - 1] = computeUnion([last, rect]);
    else lines.push(rect);
  }
  return lines;
}

/** The height of an inline's border box on one line. */
function getLineHeight(style: CSSStyleDeclaration): number {
  const context = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  const { fontBoundingBoxAscent, fontBoundingBoxDescent } = context.measureText('x');
  return [
    style.paddingTop,
    style.paddingBottom,
    style.borderTopWidth,
    style.borderBottomWidth,
  ].reduce(
    (sum, length) => sum + (Number.parseFloat(length) || 0),
    fontBoundingBoxAscent + fontBoundingBoxDescent,
  );
}

/** Near 45° a line's bounds do not tell its size, but all lines are as high as their font. */
function getTurnedLine(element: Element, transform: Linear, bounds: Rect): Frame {
  let size = computeUntransformedSize(transform, bounds);
  if (!size) {
    const height = getLineHeight(getComputedStyle(element));
    const width =
      (computeSize(bounds).width - Math.abs(transform.c) * height) / Math.abs(transform.a);
    size = { width: Math.max(0, width), height };
  }
  return computeFrame(computeBox(transform, size, bounds));
}

/** An inline's lines, each grown around the atoms that stand on it, and a box for each float. */
function getGrownLines(
  element: Element,
  { atoms, floats }: InlineBoxes,
  turn: Linear | undefined,
  transforms: TransformCache,
): Frame[] {
  // Lines and atoms are joined where they are all upright.
  const { a, b, c, d } = turn ?? computeScaling(1);
  const matrix = { a, b, c, d, e: 0, f: 0 };
  const inverse = invert(matrix) ?? matrix;
  const straighten = ({ width, height, matrix: own }: Frame) =>
    computeBounds(
      transformRect(own, { top: 0, right: width, bottom: height, left: 0 }).map((corner) =>
        transformPoint(inverse, corner),
      ),
    );
  const parts = getRects(element);
  const lines = turn
    ? parts.map((part) => straighten(getTurnedLine(element, turn, part)))
    : computeLines(parts);
  const grown = [...lines];
  for (const atom of atoms) {
    const box = straighten(getBox(atom, transforms));
    const gaps = lines.map((line) => computeGap(line, box));
    const index = gaps.indexOf(Math.min(...gaps));
    grown[index] = computeUnion([grown[index] ?? box, box]);
  }
  return [...grown, ...floats.map((float) => straighten(getBox(float, transforms)))]
    .filter((box) => box.right - box.left > SLIVER && box.bottom - box.top > SLIVER)
    .map((box) => {
      if (!turn) return computeUprightFrame(box);
      const bounds = computeBounds(transformRect(matrix, box));
      return computeFrame(computeBox(turn, computeSize(box), bounds));
    });
}

/** The boxes that an element is laid out in: one, or one for each line or column. */
export function getFrames(
  element: Element,
  style: CSSStyleDeclaration,
  bounds: Rect,
  transforms: TransformCache,
): Frame[] {
  if (style.display === 'contents') return [computeUprightFrame(bounds)];
  const transform = getTransform(element, transforms);
  const upright = transform.is3d || isUpright(transform);
  const inner = getInlineBoxes(element);
  const lines = inner && getGrownLines(element, inner, upright ? undefined : transform, transforms);
  if (lines?.length) return lines;
  const parts = isSvgContent(element) ? [] : getRects(element);
  if (parts.length < 2) {
    return [
      upright ? computeUprightFrame(bounds) : computeFrame(getBox(element, transforms, bounds)),
    ];
  }
  const filled = parts.filter(({ width, height }) => width && height);
  if (!filled.length) return [computeUprightFrame(bounds)];
  if (!upright) return filled.map((part) => getTurnedLine(element, transform, part));
  return (isInlineBox(element, style) ? computeLines(filled) : filled).map(computeUprightFrame);
}

/** A box of an iframe's document, in the viewport that the iframe's `matrix` leads to. */
export function computeOuterFrame(frame: Frame, matrix: Matrix): Frame {
  const outer = computeFrame({ ...frame, matrix: compose(matrix, frame.matrix) });
  return isUpright(outer.matrix) ? computeUprightFrame(computeFrameBounds(outer)) : outer;
}
