import { isOwnUi } from '../../overlay/is-own-ui.ts';
import { findUnhittable } from './find-unhittable.ts';

/** What the browser itself would send a click to, inside any number of open shadow roots. */
function getHit(x: number, y: number): Element | null {
  let hit = document.elementFromPoint?.(x, y) ?? null;
  while (hit?.shadowRoot) {
    const inner = hit.shadowRoot.elementFromPoint?.(x, y);
    // Over slotted text or the host's own padding, a root answers with something outside itself.
    if (inner?.getRootNode() !== hit.shadowRoot) break;
    hit = inner;
  }
  return hit;
}

/**
 * The innermost element at a point in the viewport, in open shadow roots too, even if it is
 * disabled, inert or has `pointer-events: none`. Over previewkit's own UI it is `null`.
 */
export function deepElementFromPoint(x: number, y: number): Element | null {
  const hit = Number.isFinite(x + y) ? getHit(x, y) : null;
  if (!hit || isOwnUi(hit)) return null;
  return findUnhittable(hit, { x, y }) ?? hit;
}
