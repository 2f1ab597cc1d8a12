import { getFlatParent, getLineage, isInTopLayer } from '../../overlay/geometry/flat-tree.ts';
import { isPaintedAbove } from '../../overlay/geometry/is-painted-above.ts';
import type { Point, Rect } from '../../overlay/geometry/shapes.ts';
import { OWN_UI } from '../../overlay/is-own-ui.ts';
import type { Root } from '../../overlay/watch-roots.ts';
import type { Mark } from '../marks/get-marks.ts';

const holds = ({ top, right, bottom, left }: Rect, { x, y }: Point) =>
  x > left - 1 && x < right + 1 && y > top - 1 && y < bottom + 1;

/** The page's elements that take the pointer at a point, uppermost first, through shadow roots. */
export function getStack(point: Point, root: Root = document): Element[] {
  return [...new Set(root.elementsFromPoint?.(point.x, point.y))]
    .filter((element) => element.getRootNode() === root && !element.hasAttribute(OWN_UI))
    .flatMap((each) => (each.shadowRoot ? [...getStack(point, each.shadowRoot), each] : each));
}

/** Whether the page shows through: a backdrop, or a link stretched over its card. */
function isVeil(element: Element, point: Point): boolean {
  const box = element.getBoundingClientRect();
  // Outside its box, what was hit is a pseudo-element, or shadow content that is judged by itself.
  if (!holds(box, point)) {
    return !!element.shadowRoot || isInTopLayer(element) || element.matches('a, button, label');
  }
  const { clientWidth, clientHeight } = document.scrollingElement ?? document.documentElement;
  return (
    holds(box, { x: 0, y: 0 }) &&
    holds(box, { x: clientWidth, y: clientHeight }) &&
    isSeeThrough(getComputedStyle(element))
  );
}

const isSeeThrough = ({ backgroundColor, opacity }: CSSStyleDeclaration) =>
  /^rgba|\//.test(backgroundColor) || opacity !== '1';

const isPositioned = (element: Element, how: RegExp) =>
  how.test(getComputedStyle(element).position);

/** Whether something else of the page lies over a mark's element at a point, and owns the click. */
export function isCovered({ match, bounds }: Mark, point: Point, stack: Element[]): boolean {
  const { element } = match;
  const own = getLineage(element);
  const depth = stack.indexOf(element);

  function isAbove(other: Element): boolean {
    const branch = getLineage(other).filter((each) => !own.includes(each));
    if (!branch.length) return false;
    // What the element holds is part of it, unless it floats free, as a dialog does.
    if (getFlatParent(branch.at(-1) as Element) === element) {
      return branch.some((each) => isPositioned(each, /fixed/) || isInTopLayer(each));
    }
    if (depth >= 0 || branch.some((each) => each.matches(':modal'))) return true;
    // The browser did not hit the element: it is inert, say, or the point is only near it.
    return (
      isPaintedAbove(other, element) &&
      (holds(bounds, point) || branch.some((each) => isPositioned(each, /absolute|fixed|sticky/)))
    );
  }

  return stack
    .slice(0, depth < 0 ? undefined : depth)
    .some((other) => isAbove(other) && !isVeil(other, point));
}
