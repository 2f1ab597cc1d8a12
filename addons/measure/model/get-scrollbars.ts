import { isTableTrack } from '../../overlay/computed-styles.ts';
import { countGutters, getScrollbarRoom } from '../../overlay/geometry/get-layout-size.ts';
import type { Sides, Size } from '../types.ts';
import { createZeroSides } from './sides.ts';

/** `clientLeft` is rounded, so only this much more than the border is a scrollbar. */
const ROUNDING = 0.75;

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
  if (style.display === 'inline' || isTableTrack(style.display)) return bars;

  for (const [axis, start, end, client, clientStart] of [
    ['width', 'left', 'right', element.clientWidth, element.clientLeft],
    ['height', 'top', 'bottom', element.clientHeight, element.clientTop],
  ] as const) {
    const room = getScrollbarRoom(element, axis, size[axis] - border[start] - border[end] - client);
    const count = countGutters(style, axis);
    const thickness = room / count;
    const isAtStart = clientStart - border[start] > ROUNDING;
    if (count === 2 || isAtStart) bars[start] = thickness;
    if (count === 2 || !isAtStart) bars[end] = thickness;
  }
  return bars;
}
