import { findShadowRoots } from './find-shadow-roots.ts';
import { getInnerDocument } from './iframes/iframe-tree.ts';
import { isOwnUi } from './is-own-ui.ts';
import type { Root } from './watch-roots.ts';

/** A document, its open shadow roots, and then the same for each of its iframes of our origin. */
export function findRoots(start: Document = document): Root[] {
  const iframes: Element[] = [];
  const shadowRoots = findShadowRoots(start, { onIframe: (iframe) => iframes.push(iframe) });
  const inner = iframes.flatMap((iframe) => (!isOwnUi(iframe) && getInnerDocument(iframe)) || []);
  return [start, ...shadowRoots, ...inner.flatMap((each) => findRoots(each))];
}
