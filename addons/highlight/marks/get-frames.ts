import { getFlatChildNodes } from '../../overlay/geometry/flat-tree.ts';
import { computeBox, computeUntransformedSize, getBox } from '../../overlay/geometry/get-box.ts';
import {
  getTransform,
  isInlineBox,
  isSvgContent,
  type TransformCache,
} from '../../overlay/geometry/get-transform.ts';
import { isUpright, type Linear } from '../../overlay/geometry/matrix.ts';
import {
  computeBounds,
  computeCorners,
  computeSize,
  type Rect,
} from '../../overlay/geometry/shapes.ts';
import { computeFrame, computeUprightFrame, type Frame } from './compute-piece.ts';

const computeUnion = (rects: Rect[]) => computeBounds(rects.flatMap(computeCorners));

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
  const parts = isSvgContent(element) ? [] : element.getClientRects();
  if (parts.length < 2) {
    return [
      upright ? computeUprightFrame(bounds) : computeFrame(getBox(element, transforms, bounds)),
    ];
  }
  const filled = [...parts].filter(({ width, height }) => width && height);
  if (!filled.length) return [computeUprightFrame(bounds)];
  if (!upright) return filled.map((part) => getTurnedLine(element, transform, part));
  return (isInlineBox(element, style) ? computeLines(filled) : filled).map(computeUprightFrame);
}

function getContentRects(node: Node): Rect[] {
  if (node instanceof Element) {
    if (getComputedStyle(node).display !== 'contents') return [...node.getClientRects()];
    return [...getFlatChildNodes(node)].flatMap(getContentRects);
  }
  const range = document.createRange();
  range.selectNodeContents(node);
  return [...range.getClientRects()];
}

/**
 * An element's bounding box, or `undefined` when it is not rendered. One with `display: contents`
 * has no box of its own, and gets that of what it holds.
 */
export function getBounds(element: Element): Rect | undefined {
  const { top, right, bottom, left } = element.getBoundingClientRect();
  if (top || right || bottom || left) return { top, right, bottom, left };
  const rects = getContentRects(element);
  return rects.length ? computeUnion(rects) : undefined;
}
