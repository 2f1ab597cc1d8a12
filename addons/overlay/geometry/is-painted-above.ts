import { getLineage, isInTopLayer } from './flat-tree.ts';

/** What is not positioned is painted over each negative `z-index`, and under zero. */
const PLAIN_FLOW = -0.5;

/** Where a branch of the tree comes in its stacking context, on the scale of `z-index`. */
function getLevel(branch: Element[]): number {
  if (branch.some(isInTopLayer)) return Number.MAX_SAFE_INTEGER;
  let level = PLAIN_FLOW;
  for (const element of branch) {
    const { position, zIndex, transform, translate, opacity, isolation } =
      getComputedStyle(element);
    const isPositioned = position !== 'static';
    if (isPositioned && zIndex !== 'auto') return Number(zIndex);
    const isMoved = transform !== 'none' || translate !== 'none';
    const isPinned = position === 'fixed' || position === 'sticky';
    if (isMoved || isPinned || opacity !== '1' || isolation === 'isolate') return 0;
    if (isPositioned) level = 0;
  }
  return level;
}

/** Whether `a` is painted over `b`, by the main rules of stacking. A child is over its parent. */
export function isPaintedAbove(a: Element, b: Element): boolean {
  const [pathA, pathB] = [getLineage(a).reverse(), getLineage(b).reverse()];
  const fork = pathA.findIndex((element, depth) => element !== pathB[depth]);
  const [branchA, branchB] = [pathA[fork], pathB[fork]];
  if (!branchA || !branchB) return !!branchA;
  const difference = getLevel(pathA.slice(fork)) - getLevel(pathB.slice(fork));
  if (difference) return difference > 0;
  return !!(branchB.compareDocumentPosition(branchA) & Node.DOCUMENT_POSITION_FOLLOWING);
}
