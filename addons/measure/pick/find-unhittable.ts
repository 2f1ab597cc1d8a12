import { isTranslucent } from '../../overlay/computed-styles.ts';
import { getRect, getRects } from '../../overlay/geometry/client-rects.ts';
import { getLineage, getRenderParent } from '../../overlay/geometry/flat-tree.ts';
import { getBox } from '../../overlay/geometry/get-box.ts';
import { isPaintedAbove } from '../../overlay/geometry/is-painted-above.ts';
import { computeArea, type Point, quadContains, type Rect } from '../../overlay/geometry/shapes.ts';
import { OWN_UI } from '../../overlay/is-own-ui.ts';
import { getChildrenNear, getFlatChildren } from '../model/get-children-near.ts';

/** Of more children than this, only those around the point and at both ends are looked at. */
const MAX_CHILDREN = 64;
const AROUND = 8;
/** Overlays are usually the first or last children, wherever they are shown. */
const AT_ENDS = 4;
/** How far a tooltip or badge is taken to hang out of its parent, in pixels. */
const REACH = 160;
/** How many elements are looked at inside those that are only within reach. */
const MAX_ASIDE = 200;

const holds = ({ top, right, bottom, left }: Rect, { x, y }: Point, reach = 0) =>
  x >= left - reach && x < right + reach && y >= top - reach && y < bottom + reach;

/** A wrapper with no size, such as a portal's, says nothing about where its children are. */
const mayReach = (bounds: DOMRect, point: Point) =>
  !bounds.width || !bounds.height || holds(bounds, point, REACH);

function getCandidates(parent: Element, point: Point): Iterable<Element> {
  const children = getFlatChildren(parent);
  if (children.length <= MAX_CHILDREN) return Array.from(children);
  const all = new Set(getChildrenNear(children, point, AROUND));
  for (let i = 0; i < AT_ENDS; i++) all.add(children[i] as Element);
  for (let i = AT_ENDS; i > 0; i--) all.add(children[children.length - i] as Element);
  return all;
}

/** Whether an ancestor's overflow hides the element at this point. */
function isClipped(element: Element, point: Point): boolean {
  let { position } = getComputedStyle(element);
  const { body } = element.ownerDocument;
  for (let each = getRenderParent(element); each && each !== body; each = getRenderParent(each)) {
    const style = getComputedStyle(each);
    const escapes =
      position === 'fixed' || (position === 'absolute' && style.position === 'static');
    if ((escapes && style.transform === 'none') || style.display === 'contents') continue;
    const clips = style.overflow !== 'visible' && each !== element.ownerDocument.documentElement;
    if (clips && !holds(getRect(each), point)) return true;
    position = style.position;
  }
  return false;
}

const isShownAt = (element: Element, point: Point) =>
  element.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) !== false &&
  getRects(element).some((rect) => holds(rect, point)) &&
  quadContains(getBox(element).quad, point) &&
  !isClipped(element, point);

const getArea = (element: Element) => computeArea(getRect(element));

const SOLID_ELEMENTS = ['button', 'img', 'input', 'select', 'textarea', 'video'];

const isText = (node: Node) => node.nodeType === Node.TEXT_NODE && !!node.nodeValue?.trim();

/** Whether it is something to look at, rather than a see-through layer over other things. */
const isSolid = (element: Element) =>
  SOLID_ELEMENTS.includes(element.localName) ||
  !isTranslucent(getComputedStyle(element).backgroundColor) ||
  [...element.childNodes].some(isText);

/**
 * The element over `hit` that the browser's hit test passed through, because it is inert or has
 * `pointer-events: none`. Overriding those would restyle the whole page, so this goes by geometry:
 * it follows every element that holds the point, and looks inside a bounded number of others.
 */
export function findUnhittable(hit: Element, point: Point): Element | undefined {
  const path = new Set(getLineage(hit));
  const found: Element[] = [];
  const aside: [parent: Element, inert: boolean][] = [];
  let visits = 0;

  function search(parent: Element, isParentInert: boolean) {
    for (const child of getCandidates(parent, point)) {
      visits++;
      if (path.has(child) || child.hasAttribute(OWN_UI) || child.localName === 'head') continue;
      const isInert = isParentInert || child.hasAttribute('inert');
      const bounds = getRect(child);
      const isAtPoint = holds(bounds, point);
      const isSkipped = isAtPoint && (isInert || getComputedStyle(child).pointerEvents === 'none');
      if (isSkipped) found.push(child);
      // An icon is one thing, and the bounds of its shapes say little about where they are.
      if (isSkipped && child.localName === 'svg') continue;
      if (isAtPoint) search(child, isInert);
      else if (mayReach(bounds, point)) aside.push([child, isInert]);
    }
  }
  for (const each of path) search(each, false);
  visits = 0;
  // The list grows as it is read.
  for (const entry of aside) {
    if (visits > MAX_ASIDE) break;
    search(...entry);
  }

  let best = hit;
  for (const element of found) {
    if (!isShownAt(element, point) || !isPaintedAbove(element, best)) continue;
    if (getArea(element) <= getArea(best) || isSolid(element)) best = element;
  }
  return best === hit ? undefined : best;
}
