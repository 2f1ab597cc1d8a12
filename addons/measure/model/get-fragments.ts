import { isOutOfFlow } from '../../overlay/computed-styles.ts';
import { getRect, getRects, getZoom } from '../../overlay/geometry/client-rects.ts';
import { getFlatChildNodes } from '../../overlay/geometry/flat-tree.ts';
import { type Box, computeBox, computeUntransformedSize } from '../../overlay/geometry/get-box.ts';
import { isInlineBox } from '../../overlay/geometry/get-transform.ts';
import type { Linear } from '../../overlay/geometry/matrix.ts';
import type { Rect, Size } from '../../overlay/geometry/shapes.ts';
import { type Edges, mapEdges } from './get-edges.ts';
import { computeLocalRect } from './get-local-rect.ts';
import {
  computeFlow,
  computeSpan,
  type Flow,
  isLeftOrRight,
  mapSides,
  OPPOSITE,
  SIDES,
  type Side,
} from './sides.ts';

/** One piece of an element that layout has split, with the edges that this piece has. */
export interface Fragment {
  box: Box;
  edges: Edges;
}

/** Edges that are nearer than this are on one line. */
const SAME_LINE = 0.5;

/** The height of an inline's content area, which only its font decides. */
function getFontExtent(element: Element, style: CSSStyleDeclaration): number {
  const context = element.ownerDocument.createElement('canvas').getContext('2d');
  if (!context) return 0;
  const zoom = getZoom(element);
  const fontSize = Number.parseFloat(style.fontSize) * zoom;
  context.font = `${style.fontStyle} ${style.fontWeight} ${fontSize}px ${style.fontFamily}`;
  const { fontBoundingBoxAscent, fontBoundingBoxDescent } = context.measureText('x');
  return (fontBoundingBoxAscent + fontBoundingBoxDescent) / zoom;
}

/** The size behind some bounds when one of its two lengths is known. */
function computeSizeFromOne(linear: Linear, bounds: DOMRect, known: keyof Size, length: number) {
  const perWidth = Math.abs(linear.a) + Math.abs(linear.b);
  const perHeight = Math.abs(linear.c) + Math.abs(linear.d);
  const [perKnown, perOther] = known === 'width' ? [perWidth, perHeight] : [perHeight, perWidth];
  const other = Math.max(0, (bounds.width + bounds.height - perKnown * length) / perOther || 0);
  return known === 'width' ? { width: length, height: other } : { width: other, height: length };
}

/** The blocks inside an inline. Each adds a rectangle that has none of the inline's edges. */
function getBlockBounds(inline: Element): Rect[] {
  return [...getFlatChildNodes(inline)].flatMap((node) => {
    if (node.nodeType !== Node.ELEMENT_NODE) return [];
    const child = node as Element;
    const { display, float, position } = getComputedStyle(child);
    if (display === 'inline' || display === 'contents') return getBlockBounds(child);
    const isInFlow = display !== 'none' && float === 'none' && !isOutOfFlow(position);
    const standsOnLine = ['inline', 'ruby', 'math'].some((family) => display.startsWith(family));
    return isInFlow && !standsOnLine ? getRect(child) : [];
  });
}

const holds = (outer: Rect, inner: Rect, { blockStart }: Flow) => {
  const [a, b] = [computeSpan(outer, blockStart), computeSpan(inner, blockStart)];
  return Math.abs(a.start - b.start) < SAME_LINE && Math.abs(a.end - b.end) < SAME_LINE;
};

/** The pieces that open and close an inline. Mixed directions can put several on one line. */
function computeEnds(boxes: Box[], { inlineStart, blockStart }: Flow): [Box?, Box?] {
  const [first, last] = [boxes[0], boxes.at(-1)];
  if (!first || !last) return [];
  const span = (box: Box, from: Side) =>
    computeSpan(computeLocalRect(box.quad, first.matrix), from).start;
  const getLine = (member: Box) =>
    boxes
      .filter((box) => Math.abs(span(box, blockStart) - span(member, blockStart)) < SAME_LINE)
      .sort((a, b) => span(a, inlineStart) - span(b, inlineStart));
  return [getLine(first)[0], getLine(last).at(-1)];
}

/** Each line of an inline, or each column of a split block, with its share of the edges. */
export function getFragments(
  element: Element,
  style: CSSStyleDeclaration,
  whole: Fragment,
): Fragment[] {
  const isInline = isInlineBox(element, style);
  const rects = getRects(element);
  if (
    rects.length === 0 ||
    (!isInline && (rects.length === 1 || style.display.includes('table')))
  ) {
    return [whole];
  }
  const flow = computeFlow(style);
  // Lines are cut along the text and share a height. Columns are cut across it and share a width.
  const start = isInline ? flow.inlineStart : flow.blockStart;
  const uncut = SIDES.filter((side) => isLeftOrRight(side) !== isLeftOrRight(start));
  const { matrix } = whole.box;
  const { border, padding } = whole.edges;
  const shared = isLeftOrRight(start) ? 'height' : 'width';
  function getSharedLength(): number {
    const edges = uncut.reduce((sum, side) => sum + border[side] + padding[side], 0);
    if (isInline) return getFontExtent(element, style) + edges;
    return Number.parseFloat(style[shared]) + (style.boxSizing === 'border-box' ? 0 : edges);
  }

  const blocks = isInline && rects.length > 1 ? getBlockBounds(element) : [];
  const pieces = rects
    .filter((rect) => rects.length === 1 || rect.width + rect.height > 0)
    .map((rect) => {
      const size =
        computeUntransformedSize(matrix, rect) ??
        computeSizeFromOne(matrix, rect, shared, getSharedLength());
      const isBlock = blocks.some((block) => holds(rect, block, flow));
      return { box: computeBox(matrix, size, rect), isBlock };
    });
  const boxes = pieces.filter((piece) => !piece.isBlock).map((piece) => piece.box);
  const [opening, closing] = isInline ? computeEnds(boxes, flow) : [boxes[0], boxes.at(-1)];
  const repeats = ['box-decoration-break', '-webkit-box-decoration-break'].some(
    (name) => style.getPropertyValue(name) === 'clone',
  );

  const fragments = pieces.map(({ box, isBlock }) => {
    const has = (name: keyof Edges, side: Side) => {
      if (isBlock) return false;
      if (side === start) return repeats || box === opening;
      if (side === OPPOSITE[start]) return repeats || box === closing;
      return !(isInline && name === 'margin');
    };
    const edges = mapEdges((name) =>
      mapSides((side) => (has(name, side) ? whole.edges[name][side] : 0)),
    );
    return { box, edges };
  });
  return fragments.length > 0 ? fragments : [whole];
}
