// Preact has no public way to read its tree. It keeps these short names from version to version,
// since its own developer tools read them.

import { readComponentName } from '../react/name-component.ts';

interface VirtualNode {
  type: unknown;
  /** Its children. */
  __k?: (VirtualNode | null)[] | null;
  /** Its parent. */
  __?: VirtualNode | null;
  /** Its first DOM node. */
  __e?: Node | null;
  /** Its component, whose state has `__a` while it shows a fallback. */
  __c?: { state?: { __a?: unknown } } | null;
}

const getRoot = (container: Element) => (container as { __k?: VirtualNode | null }).__k;

/** @param enters Whether to look below a node. */
function search(
  container: Element,
  isMeant: (node: VirtualNode) => boolean,
  enters: (node: VirtualNode) => boolean = () => true,
): VirtualNode | undefined {
  const left = [getRoot(container)];
  while (left.length) {
    const node = left.pop();
    if (node && isMeant(node)) return node;
    if (node && enters(node)) for (const child of node.__k ?? []) left.push(child);
  }
  return undefined;
}

export const showsFallback = (container: Element): boolean =>
  !!search(container, (node) => !!node.__c?.state?.__a);

/** The nearest component that drew an element. */
export function nameComponent(element: Element): string | undefined {
  let container = element.parentElement;
  while (container && !getRoot(container)) container = container.parentElement;
  const isElement = (node: VirtualNode) => typeof node.type === 'string';
  const own =
    container &&
    search(
      container,
      (node) => isElement(node) && node.__e === element,
      (node) => !isElement(node) || !!node.__e?.contains(element),
    );
  for (let node = own?.__; node; node = node.__) {
    const name = readComponentName(node.type);
    if (name) return name;
  }
  return undefined;
}
