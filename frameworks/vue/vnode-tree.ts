// Vue links the nodes that it has drawn, as its developer tools know.
import { type ComponentInternalInstance, isVNode, type VNode } from 'vue';

/** The root of each story that is on the page. */
export const roots = new Set<ComponentInternalInstance>();

/** The nodes that are drawn directly below one. */
export function listChildren({ component, suspense, children }: VNode): VNode[] {
  const below: unknown = component?.subTree ?? suspense?.activeBranch ?? children;
  return [below].flat().filter(isVNode);
}

/** Whether a `Suspense` is still waiting. */
export const showsFallback = (node: VNode): boolean =>
  !!node.suspense?.pendingBranch || listChildren(node).some(showsFallback);
