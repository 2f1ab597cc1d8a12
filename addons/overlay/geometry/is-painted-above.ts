import { getLineage, isInTopLayer } from './flat-tree.ts';

/** Where a branch of the tree comes in its stacking context. Plain flow comes just below zero. */
function getLevel(branch: Element[]): number {
  if (branch.some(isInTopLayer)) return Number.MAX_SAFE_INTEGER;
  let level = -0.5;
  for (const element of branch) {
    const { position, zIndex, transform, translate, opacity, isolation } =
      getComputedStyle(element);
    const isPositioned = position !== 'static';
    if (isPositioned && zIndex !== 'auto') return Number(zIndex);
    const isMoved = transform !== 'none' || translate !== 'none';
    if (isMoved || opacity !== '1' || isolation === 'isolate' || /fixed|sticky/.test(position)) {
      return 0;
    }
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
