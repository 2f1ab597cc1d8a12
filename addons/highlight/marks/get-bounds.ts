import { getRect, toViewportRect } from '../../overlay/geometry/client-rects.ts';
import { getFlatChildNodes } from '../../overlay/geometry/flat-tree.ts';
import { computeUnion, type Rect } from '../../overlay/geometry/shapes.ts';
import { isElement } from '../../overlay/is-kind.ts';
import { getInlineBoxes } from './get-inline-boxes.ts';

/** The boxes of a text or an element, through wrappers that have none of their own. */
function getContentRects(node: Node, parent: Element): Rect[] {
  if (!isElement(node)) {
    const range = parent.ownerDocument.createRange();
    range.selectNodeContents(node);
    return [...range.getClientRects()].map((rect) => toViewportRect(rect, parent));
  }
  if (getComputedStyle(node).display === 'contents') {
    return [...getFlatChildNodes(node)].flatMap((child) => getContentRects(child, node));
  }
  const bounds = node.getClientRects().length ? getBounds(node) : undefined;
  return bounds ? [bounds] : [];
}

/**
 * An element's bounding box, or `undefined` when it is not rendered. One with `display: contents`
 * has no box of its own, and gets that of what it holds. An inline's takes in its images.
 */
export function getBounds(element: Element): Rect | undefined {
  const { top, right, bottom, left } = getRect(element);
  const own = { top, right, bottom, left };
  // An element with no box reports all zeros, so any other answer spares reading its styles.
  if (top || right || bottom || left) {
    const inner = getInlineBoxes(element);
    if (!inner) return own;
    const boxes = [...inner.atoms, ...inner.floats].map((each) => getRect(each));
    return computeUnion([own, ...boxes]);
  }
  if (getComputedStyle(element).display !== 'contents') {
    return element.getClientRects().length ? own : undefined;
  }
  const rects = getContentRects(element, element);
  return rects.length ? computeUnion(rects) : undefined;
}
