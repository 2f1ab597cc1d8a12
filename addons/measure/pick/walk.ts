import { getFlatParent } from '../../overlay/geometry/flat-tree.ts';
import {
  getFocusedInPage,
  getInnerDocument,
  getPageParent,
} from '../../overlay/iframes/iframe-tree.ts';
import { isOwnUi } from '../../overlay/is-own-ui.ts';
import type { Step } from '../commands.ts';
import { hasBox } from '../model/get-box-model.ts';
import { getFlatChildren } from '../model/get-children-near.ts';

/** A slot, or anything else with `display: contents`, has no box but lends its children. */
const isSeeThrough = (element: Element) => getComputedStyle(element).display === 'contents';

const canMeasure = (element: Element) =>
  hasBox(element) && element.localName !== 'br' && element.checkVisibility?.() !== false;

/** The first element with a box among `parent`'s children after `after`, in either direction. */
function findAmong(parent: Element, direction: 1 | -1, after?: Element): Element | undefined {
  const children = getFlatChildren(parent);
  const edge = direction > 0 ? -1 : children.length;
  const start = after ? Array.prototype.indexOf.call(children, after) : edge;
  for (let i = start + direction; i >= 0 && i < children.length; i += direction) {
    const child = children[i] as Element;
    if (isOwnUi(child)) continue;
    const found = isSeeThrough(child) ? findAmong(child, direction) : canMeasure(child) && child;
    if (found) return found;
  }
  return undefined;
}

function findSibling(element: Element, direction: 1 | -1): Element | undefined {
  const parent = getFlatParent(element);
  if (!parent) return undefined;
  const found = findAmong(parent, direction, element);
  return found ?? (isSeeThrough(parent) ? findSibling(parent, direction) : undefined);
}

function findParent(element: Element): Element | undefined {
  const parent = getPageParent(element) ?? undefined;
  return !parent || hasBox(parent) ? parent : findParent(parent);
}

/** The neighbour in the tree as it is rendered, through slots, open shadow roots and iframes. */
export function findNeighbour(element: Element, step: Step): Element | undefined {
  if (step === 'parent') return findParent(element);
  if (step === 'child') return getInnerDocument(element)?.documentElement ?? findAmong(element, 1);
  return findSibling(element, step === 'next' ? 1 : -1);
}

/** Where a walk starts when nothing is measured yet: at the focus, or else at the story's top. */
export function findStart(root: Element = document.body): Element | undefined {
  const focused = getFocusedInPage();
  if (focused && focused !== document.body && !isOwnUi(focused) && hasBox(focused)) return focused;
  return findAmong(root, 1) ?? findAmong(document.documentElement, 1);
}
