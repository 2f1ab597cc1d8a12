import { isTranslucent } from '../../overlay/computed-styles.ts';
import { getRect, getViewportSize } from '../../overlay/geometry/client-rects.ts';
import { getFlatParent, getLineage, isInTopLayer } from '../../overlay/geometry/flat-tree.ts';
import { isPaintedAbove } from '../../overlay/geometry/is-painted-above.ts';
import type { Point, Rect } from '../../overlay/geometry/shapes.ts';
import { toInnerPoint } from '../../overlay/iframes/iframe-space.ts';
import { getOuterIframes } from '../../overlay/iframes/iframe-tree.ts';
import { OWN_UI } from '../../overlay/is-own-ui.ts';
import type { Root } from '../../overlay/watch-roots.ts';
import { getBounds } from '../marks/get-bounds.ts';

const holds = ({ top, right, bottom, left }: Rect, { x, y }: Point) =>
  x > left - 1 && x < right + 1 && y > top - 1 && y < bottom + 1;

/** The page's elements that take the pointer at a point, uppermost first, through shadow roots. */
function getStack(point: Point, root: Root): Element[] {
  return [...new Set(root.elementsFromPoint?.(point.x, point.y))]
    .filter((element) => element.getRootNode() === root && !element.hasAttribute(OWN_UI))
    .flatMap((each) => (each.shadowRoot ? [...getStack(point, each.shadowRoot), each] : each));
}

/** Whether the page shows through: a backdrop, or a link stretched over its card. */
function isVeil(element: Element, point: Point): boolean {
  const box = getRect(element);
  // Outside its box, what was hit is a pseudo-element, or shadow content that is judged by itself.
  if (!holds(box, point)) {
    return !!element.shadowRoot || isInTopLayer(element) || element.matches('a, button, label');
  }
  const { width, height } = getViewportSize(element.ownerDocument);
  return (
    holds(box, { x: 0, y: 0 }) &&
    holds(box, { x: width, y: height }) &&
    isSeeThrough(getComputedStyle(element))
  );
}

const isSeeThrough = ({ backgroundColor, opacity }: CSSStyleDeclaration) =>
  isTranslucent(backgroundColor) || opacity !== '1';

const isPositioned = (element: Element, positions: string[]) =>
  positions.includes(getComputedStyle(element).position);

/** Whether something else of its document lies over an element at a point, and owns the click. */
function isCovered(element: Element, point: Point, stack: Element[]): boolean {
  const bounds = getBounds(element) ?? getRect(element);
  const own = getLineage(element);
  const depth = stack.indexOf(element);

  function isAbove(other: Element): boolean {
    const branch = getLineage(other).filter((each) => !own.includes(each));
    if (!branch.length) return false;
    // What the element holds is part of it, unless it floats free, as a dialog does.
    if (getFlatParent(branch.at(-1) as Element) === element) {
      return branch.some((each) => isPositioned(each, ['fixed']) || isInTopLayer(each));
    }
    if (depth >= 0 || branch.some((each) => each.matches(':modal'))) return true;
    // The browser did not hit the element: it is inert, say, or the point is only near it.
    return (
      isPaintedAbove(other, element) &&
      (holds(bounds, point) ||
        branch.some((each) => isPositioned(each, ['absolute', 'fixed', 'sticky'])))
    );
  }

  return stack
    .slice(0, depth < 0 ? undefined : depth)
    .some((other) => isAbove(other) && !isVeil(other, point));
}

/** Whether at a point of our viewport each of these elements is covered, or an iframe around it is. */
export function areAllCovered(elements: Element[], point: Point): boolean {
  const stacks = new Map<Document, Element[]>();
  function isCoveredThere(element: Element): boolean {
    const owner = element.ownerDocument;
    const inner = toInnerPoint(point, owner);
    const stack = stacks.get(owner) ?? getStack(inner, owner);
    stacks.set(owner, stack);
    return isCovered(element, inner, stack);
  }
  return elements.every((element) =>
    [element, ...getOuterIframes(element.ownerDocument)].some(isCoveredThere),
  );
}
