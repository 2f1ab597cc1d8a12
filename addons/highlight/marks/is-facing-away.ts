import { getRenderParent } from '../../overlay/geometry/flat-tree.ts';

/** Whether the element, turned by itself and the 3D scene it is in, shows its back. */
function showsBack(element: Element): boolean {
  let matrix = new DOMMatrix();
  for (let each: Element | null = element; each; each = getRenderParent(each)) {
    const { transform, rotate, transformStyle } = getComputedStyle(each);
    if (each !== element && transformStyle !== 'preserve-3d') break;
    const [, axis, angle] = /^([xy]) (.+)/.exec(rotate) ?? [];
    const turn = new DOMMatrix(axis ? `rotate${axis}(${angle})` : 'none');
    matrix = turn.multiply(new DOMMatrix(transform)).multiply(matrix);
  }
  return matrix.inverse().m33 < 0;
}

/** Whether an element is on the hidden side of something like a flipped card. */
export function isFacingAway(element: Element): boolean {
  for (let each: Element | null = element; each; each = getRenderParent(each)) {
    if (getComputedStyle(each).backfaceVisibility === 'hidden' && showsBack(each)) return true;
  }
  return false;
}
