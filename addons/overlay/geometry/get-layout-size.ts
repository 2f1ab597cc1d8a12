import { isScrollContainer } from '../computed-styles.ts';
import { getZoom } from './client-rects.ts';
import { isInlineBox } from './get-transform.ts';
import type { Rect, Size } from './shapes.ts';

/** The thickness of classic scrollbars on the common systems. Zoom does not change it. */
const USUAL_THICKNESS = { normal: [15, 17, 12], thin: [10, 11, 8, 6] };

/** How far a size can be from what browsers round it to: when rounded once, and when twice. */
const ROUNDED_ONCE = 0.55;
const ROUNDED_TWICE = 1.01;

/** How many gutters an element keeps on this axis, if it keeps any. */
export function countGutters(style: CSSStyleDeclaration, axis: keyof Size): number {
  const inlineAxis = style.writingMode === 'horizontal-tb' ? 'width' : 'height';
  return axis === inlineAxis && style.scrollbarGutter?.includes('both-edges') ? 2 : 1;
}

/**
 * The room that scrollbars take on one axis. Browsers only tell through rounded sizes, so it is the
 * likeliest thickness within half a pixel of `estimate`.
 */
export function getScrollbarRoom(element: Element, axis: keyof Size, estimate: number): number {
  if (estimate < 1) return 0;
  const style = getComputedStyle(element);
  if (!isScrollContainer(style)) return 0;
  const zoom = getZoom(element);
  const styled = Number.parseFloat(getComputedStyle(element, '::-webkit-scrollbar')[axis]);
  const usual = USUAL_THICKNESS[style.scrollbarWidth === 'thin' ? 'thin' : 'normal'];
  const likely = [Math.floor(styled * zoom), ...usual]
    .map((thickness) => (thickness * countGutters(style, axis)) / zoom)
    .find((room) => Math.abs(room - estimate) < ROUNDED_ONCE);
  return likely ?? Math.round(estimate);
}

/**
 * The border box's size by the element's styles, with no help from its bounds.
 * @param border The borders in use, where they are not the computed ones, as in a table.
 */
export function getLayoutSize(element: Element, border?: Rect): Size {
  const style = getComputedStyle(element);
  const read = (name: string) => Number.parseFloat(style.getPropertyValue(name));
  const getLength = (axis: keyof Size, sides: (keyof Rect)[], client: number, offset?: number) => {
    const sum = (toLength: (side: keyof Rect) => number) =>
      sides.reduce((total, side) => total + (toLength(side) || 0), 0);
    const borders = sum((side) => border?.[side] ?? read(`border-${side}-width`));
    const rounded = offset ?? client + borders;
    if (isInlineBox(element, style)) return rounded;
    let length = read(axis);
    if (style.boxSizing !== 'border-box') {
      length += borders + sum((side) => read(`padding-${side}`));
      // Chromium takes scrollbars out of a content box's computed size.
      length += getScrollbarRoom(element, axis, rounded - length);
    }
    return Math.abs(length - rounded) <= ROUNDED_TWICE ? length : rounded;
  };
  const { offsetWidth, offsetHeight, clientWidth, clientHeight } = element as HTMLElement;
  return {
    width: getLength('width', ['left', 'right'], clientWidth, offsetWidth),
    height: getLength('height', ['top', 'bottom'], clientHeight, offsetHeight),
  };
}
