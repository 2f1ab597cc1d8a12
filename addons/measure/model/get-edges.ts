import { isTableTrack } from '../../overlay/computed-styles.ts';
import { getZoom } from '../../overlay/geometry/client-rects.ts';
import { getFlatParent } from '../../overlay/geometry/flat-tree.ts';
import { getBox } from '../../overlay/geometry/get-box.ts';
import { isInlineBox, isSvgContent } from '../../overlay/geometry/get-transform.ts';
import { computeSize } from '../../overlay/geometry/shapes.ts';
import type { Sides, Size } from '../types.ts';
import { getCollapsedBorders } from './get-collapsed-borders.ts';
import { getScrollbars } from './get-scrollbars.ts';
import { resolveLength } from './lengths.ts';
import { computeFlow, createZeroSides, isLeftOrRight, mapSides, shrink } from './sides.ts';

/** The thickness of everything around the content, in layout pixels. */
export interface Edges {
  margin: Sides;
  border: Sides;
  scrollbar: Sides;
  padding: Sides;
}

export const mapEdges = (toSides: (name: keyof Edges) => Sides): Edges => ({
  margin: toSides('margin'),
  border: toSides('border'),
  scrollbar: toSides('scrollbar'),
  padding: toSides('padding'),
});

/** The rectangle inside each band, from the border box's top left. */
export function computeInnerRects({ width, height }: Size, edges: Edges) {
  const border = { top: 0, right: width, bottom: height, left: 0 };
  const padding = shrink(border, edges.border);
  const client = shrink(padding, edges.scrollbar);
  return { border, padding, client, content: shrink(client, edges.padding) };
}

/** What a percentage margin or padding is a share of: the length of the containing block's lines. */
function getPercentBasis(element: Element): number {
  for (let each = getFlatParent(element); each; each = getFlatParent(each)) {
    const style = getComputedStyle(each);
    if (style.display === 'contents' || isInlineBox(each, style)) continue;
    const box = getBox(each);
    const size = computeSize(computeInnerRects(box, getEdges(each, style, box)).content);
    const zoom = getZoom(element) / getZoom(each);
    return (isLeftOrRight(computeFlow(style).inlineStart) ? size.width : size.height) / zoom;
  }
  return 0;
}

/** The margin, border, scrollbars and padding that layout really used. */
export function getEdges(element: Element, style: CSSStyleDeclaration, size: Size): Edges {
  if (isSvgContent(element)) return mapEdges(createZeroSides);
  const getBasis = () => getPercentBasis(element);
  const read = (toName: (side: string) => string) =>
    mapSides((side) => resolveLength(style.getPropertyValue(toName(side)), getBasis));
  const { display } = style;
  const collapsed = getCollapsedBorders(element, style);
  const border =
    collapsed ??
    (isTableTrack(display) ? createZeroSides() : read((side) => `border-${side}-width`));
  const hasNoPadding = collapsed && display !== 'table-cell';
  return {
    margin: display === 'table-cell' ? createZeroSides() : read((side) => `margin-${side}`),
    border,
    scrollbar: getScrollbars(element, style, size, border),
    padding: hasNoPadding ? createZeroSides() : read((side) => `padding-${side}`),
  };
}
