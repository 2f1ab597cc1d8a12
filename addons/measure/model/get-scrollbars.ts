import type { Sides, Size } from '../types.ts';
import { createZeroSides } from './sides.ts';

/** The thickness of classic scrollbars on the common systems. Zoom does not change it. */
const USUAL_THICKNESS = [15, 17, 12, 10, 11, 8];

/** The room that an element's scrollbars and their gutters take on each side. */
export function getScrollbars(
  element: Element,
  style: CSSStyleDeclaration,
  size: Size,
  border: Sides,
): Sides {
  const bars = createZeroSides();
  const { documentElement, scrollingElement } = element.ownerDocument;
  // The root's scrollbars belong to the viewport, and its client size is the viewport's.
  if (element === documentElement || element === scrollingElement) return bars;
  if (!/auto|scroll|hidden/.test(style.overflowX + style.overflowY)) return bars;
  if (/^(inline|table-row.*|table-.*-group)$/.test(style.display)) return bars;

  const zoom = element.currentCSSZoom ?? 1;
  const gutterAxis = style.writingMode === 'horizontal-tb' ? 'width' : 'height';
  for (const [axis, start, end, client, clientStart] of [
    ['width', 'left', 'right', element.clientWidth, element.clientLeft],
    ['height', 'top', 'bottom', element.clientHeight, element.clientTop],
  ] as const) {
    const estimate = size[axis] - border[start] - border[end] - client;
    if (estimate < 1) continue;
    const count = axis === gutterAxis && style.scrollbarGutter?.includes('both') ? 2 : 1;
    // Client sizes are rounded, so the exact thickness is the likeliest one that rounds that way.
    const styled = Number.parseFloat(getComputedStyle(element, '::-webkit-scrollbar')[axis]);
    const thickness =
      [Math.floor(styled * zoom), ...USUAL_THICKNESS]
        .map((each) => each / zoom)
        .find((each) => Math.abs(each * count - estimate) < 0.52) ?? Math.round(estimate) / count;
    const isAtStart = clientStart - border[start] > 0.75;
    if (count === 2 || isAtStart) bars[start] = thickness;
    if (count === 2 || !isAtStart) bars[end] = thickness;
  }
  return bars;
}
