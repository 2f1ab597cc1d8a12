import { isUserScrollable } from '../../overlay/computed-styles.ts';
import { getBox } from '../../overlay/geometry/get-box.ts';
import { invert, transformPoint } from '../../overlay/geometry/matrix.ts';
import type { Point } from '../../overlay/geometry/shapes.ts';
import { isElement } from '../../overlay/is-kind.ts';

interface Span {
  start: number;
  end: number;
}

/** How wide a scrollbar is taken to be where it floats over the content, and so cannot be read. */
const FLOATING_WIDTH = 12;
/** Client sizes are rounded, so only more missing room than this is a scrollbar. */
const ROUNDING = 1.5;

/**
 * Whether a place on one axis is on a scrollbar across it. `inner` is the padding box, `client`
 * what scrollbars leave of it, and `floating` the end where one may lie over the content.
 */
function isOnBar(at: number, inner: Span, client: Span, floating?: keyof Span): boolean {
  if (at < inner.start || at > inner.end) return false;
  if (client.start - inner.start + (inner.end - client.end) > ROUNDING) {
    return at < client.start || at >= client.end;
  }
  return !!floating && Math.abs(at - inner[floating]) <= FLOATING_WIDTH;
}

/** `page` is the window, if the element is the one that scrolls its whole document. */
function isOnScrollbarOf(element: Element, point: Point, page?: Window): boolean {
  const isPage = !!page;
  const style = getComputedStyle(element);
  const scrolls = (overflow: string) => isPage || isUserScrollable(overflow);
  if (!scrolls(style.overflow) || style.display === 'inline') return false;

  const box = isPage ? undefined : getBox(element);
  const inverse = box && invert(box.matrix);
  const { x, y } = inverse ? transformPoint(inverse, point) : point;
  const { width, height } = box ?? { width: page?.innerWidth ?? 0, height: page?.innerHeight ?? 0 };
  const border = (side: string) =>
    isPage ? 0 : Number.parseFloat(style.getPropertyValue(`border-${side}-width`));
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = element;
  const [left, top] = isPage ? [0, 0] : [element.clientLeft, element.clientTop];
  const side = style.direction === 'rtl' ? 'start' : 'end';
  const mayFloat = (overflow: string) => scrolls(overflow) && style.scrollbarWidth !== 'none';
  return (
    isOnBar(
      x,
      { start: border('left'), end: width - border('right') },
      { start: left, end: left + clientWidth },
      mayFloat(style.overflowY) && scrollHeight > clientHeight ? side : undefined,
    ) ||
    isOnBar(
      y,
      { start: border('top'), end: height - border('bottom') },
      { start: top, end: top + clientHeight },
      mayFloat(style.overflowX) && scrollWidth > clientWidth ? 'end' : undefined,
    )
  );
}

/** Whether a press is on a scrollbar of its target, or of the page or iframe that it is in. */
export function isOnScrollbar(event: PointerEvent): boolean {
  if (event.pointerType === 'touch') return false;
  const [target] = event.composedPath();
  const point = { x: event.clientX, y: event.clientY };
  const view = event.view ?? window;
  const { scrollingElement, documentElement } = view.document;
  // In WebKit, a press on the page's floating scrollbar has what lies under it as its target.
  if (isOnScrollbarOf(scrollingElement ?? documentElement, point, view)) return true;
  return isElement(target) && target !== documentElement && isOnScrollbarOf(target, point);
}
