import type { Point } from '../../overlay/geometry/shapes.ts';
import { toInnerPoint } from '../../overlay/iframes/iframe-space.ts';
import { getInnerDocument } from '../../overlay/iframes/iframe-tree.ts';
import { isOwnUi } from '../../overlay/is-own-ui.ts';
import { findUnhittable } from './find-unhittable.ts';

/** What the browser itself would send a click to, inside any number of open shadow roots. */
function getHit(owner: Document, { x, y }: Point): Element | null {
  let hit = owner.elementFromPoint?.(x, y) ?? null;
  while (hit?.shadowRoot) {
    const inner = hit.shadowRoot.elementFromPoint?.(x, y);
    // Over slotted text or the host's own padding, a root answers with something outside itself.
    if (inner?.getRootNode() !== hit.shadowRoot) break;
    hit = inner;
  }
  return hit;
}

/** `point` is in our viewport. On its border, padding or scrollbar, an iframe is itself the answer. */
function findIn(owner: Document, point: Point): Element | null {
  const local = toInnerPoint(point, owner);
  const hit = getHit(owner, local);
  if (!hit || isOwnUi(hit)) return null;
  const element = findUnhittable(hit, local) ?? hit;
  const inner = getInnerDocument(element);
  return (inner && findIn(inner, point)) ?? element;
}

/**
 * The innermost element at a point in the viewport, in open shadow roots and same-origin iframes
 * too, even if it is disabled, inert or has `pointer-events: none`. Over previewkit's own UI it is
 * `null`.
 * @example
 * addEventListener('pointermove', ({ clientX, clientY }) => {
 *   drawSelectedElement(deepElementFromPoint(clientX, clientY));
 * });
 */
export function deepElementFromPoint(x: number, y: number): Element | null {
  return Number.isFinite(x + y) ? findIn(document, { x, y }) : null;
}
