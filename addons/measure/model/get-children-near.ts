import { getRect } from '../../overlay/geometry/client-rects.ts';
import type { Point } from '../../overlay/geometry/shapes.ts';

/** The elements laid out in `element`, as a list that is not copied. */
export function getFlatChildren(element: Element): ArrayLike<Element> {
  const slot = element.localName === 'slot' ? (element as HTMLSlotElement) : undefined;
  if (slot?.assignedNodes?.().length) return slot.assignedElements();
  return (element.shadowRoot ?? element).children;
}

/** -1 for a coordinate before a stretch, 1 for one after it, and 0 for one in it. */
function compare(at: number, start: number, end: number): number {
  if (at < start) return -1;
  return at >= end ? 1 : 0;
}

/** Where in a long list the child at `point` is, if the children follow each other on screen. */
function findIndexAt(children: ArrayLike<Element>, { x, y }: Point): number {
  const getRectAt = (index: number) => getRect(children[index] as Element);
  let [low, high] = [0, children.length - 1];
  // Three of the children tell which way the list runs.
  const [first, second, middle] = [getRectAt(0), getRectAt(1), getRectAt(Math.floor(high / 2))];
  const down = middle.top >= first.top ? 1 : -1;
  const across = (second.left === first.left ? middle : second).left >= first.left ? 1 : -1;
  const isOneRow = middle.top < first.bottom && middle.bottom > first.top;
  while (low < high) {
    const index = Math.floor((low + high) / 2);
    const { top, right, bottom, left } = getRectAt(index);
    const byRow = isOneRow ? 0 : down * compare(y, top, bottom);
    const order = byRow || across * compare(x, left, right);
    if (order === 0) return index;
    if (order > 0) low = index + 1;
    else high = index;
  }
  return low;
}

/**
 * All of `children`, or from a longer list the `limit` around a point in the viewport. This keeps
 * the cost of a measurement the same on a page of any size.
 */
export function getChildrenNear(
  children: ArrayLike<Element>,
  point: Point,
  limit: number,
): Element[] {
  if (children.length <= limit) return Array.from(children);
  const centred = findIndexAt(children, point) - Math.floor(limit / 2);
  const start = Math.max(0, Math.min(centred, children.length - limit));
  return Array.from({ length: limit }, (_, i) => children[start + i] as Element);
}
