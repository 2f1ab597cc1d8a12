import { getPageParent } from './iframes/iframe-tree.ts';

/** The elements and all that they are inside of. */
export function getHolders(elements: Iterable<Element>): Set<Element> {
  const holders = new Set<Element>();
  for (const element of elements) {
    let each: Element | null = element;
    while (each && !holders.has(each)) {
      holders.add(each);
      each = getPageParent(each);
    }
  }
  return holders;
}
