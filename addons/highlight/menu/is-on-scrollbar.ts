import { getBox } from '../../overlay/geometry/get-box.ts';
import { invert, transformPoint } from '../../overlay/geometry/matrix.ts';

interface Span {
  start: number;
  end: number;
}

/** How wide a scrollbar is taken to be where it floats over the content, and so cannot be read. */
const FLOATING_WIDTH = 12;

/**
 * Whether a place on one axis is on a scrollbar across it. `inner` is the padding box, `client`
 * what scrollbars leave of it, and `floating` the end where one may lie over the content.
 */
function isOnBar(at: number, inner: Span, client: Span, floating?: keyof Span): boolean {
  if (at < inner.start || at > inner.end) return false;
  if (client.start - inner.start + (inner.end - client.end) > 1.5) {
    return at < client.start || at >= client.end;
  }
  return !!floating && Math.abs(at - inner[floating]) <= FLOATING_WIDTH;
}

/** Whether a press is on a scrollbar of its target, or of the page. */
export function isOnScrollbar(event: PointerEvent): boolean {
  const [target] = event.composedPath();
  const point = { x: event.clientX, y: event.clientY };
  const page = document.scrollingElement ?? document.documentElement;
  const isPage = target === document.documentElement || target === document;
  const element = isPage ? page : target;
  if (event.pointerType === 'touch' || !(element instanceof Element)) return false;
  const style = getComputedStyle(element);
  const scrolls = (overflow: string) => isPage || /auto|scroll/.test(overflow);
  if (!scrolls(style.overflow) || style.display === 'inline') return false;

  const box = isPage ? undefined : getBox(element);
  const inverse = box && invert(box.matrix);
  const { x, y } = inverse ? transformPoint(inverse, point) : point;
  const { width, height } = box ?? { width: innerWidth, height: innerHeight };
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
