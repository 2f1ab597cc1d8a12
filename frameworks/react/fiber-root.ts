// React has no public way to learn that a tree has rendered, or that it shows a fallback.
// These fields are the same in React 18 and 19, and React's own developer tools read them.

import type { Root } from 'react-dom/client';

interface Fiber {
  tag: number;
  memoizedState: unknown;
  child: Fiber | null;
  sibling: Fiber | null;
}

interface FiberRoot {
  current: Fiber;
}

const SUSPENSE_TAG = 13;

/** An unmounted root has none, and nor has Preact's. */
const getFiberRoot = (root: Root) => (root as { _internalRoot?: FiberRoot | null })._internalRoot;

/** Starts to count a root's commits, each of which gives it a new tree. Returns the counter. */
export function watchCommits(root: Root): () => number {
  const fiberRoot = getFiberRoot(root);
  if (!fiberRoot) return () => 0;
  let { current } = fiberRoot;
  let count = 0;
  Object.defineProperty(fiberRoot, 'current', {
    get: () => current,
    set(tree: Fiber) {
      current = tree;
      count++;
    },
  });
  return () => count;
}

export function showsFallback(root: Root): boolean {
  const left = [getFiberRoot(root)?.current];
  while (left.length) {
    const fiber = left.pop();
    if (fiber?.tag === SUSPENSE_TAG && fiber.memoizedState) return true;
    if (fiber?.sibling) left.push(fiber.sibling);
    if (fiber?.child) left.push(fiber.child);
  }
  return false;
}
