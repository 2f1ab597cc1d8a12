import { getFocused } from '../../api/get-focused.ts';
import { getFlatParent } from '../geometry/flat-tree.ts';

export const isIframe = (element: Element): element is HTMLIFrameElement =>
  element.localName === 'iframe';

/** The document in an element, if that is an iframe of our origin. */
export function getInnerDocument(element: Element): Document | undefined {
  const view = isIframe(element) && element.contentWindow;
  // A window of another origin has no prototype. Asking for its document makes WebKit log an error.
  return (view && Object.getPrototypeOf(view) && element.contentDocument) || undefined;
}

/** The iframe that shows a document. Our own document has none, even if it is in one. */
export const getOuterIframe = (inner: Document): Element | undefined =>
  (inner !== document && inner.defaultView?.frameElement) || undefined;

/** The iframes around a document, innermost first. */
export function getOuterIframes(inner: Document): Element[] {
  const iframe = getOuterIframe(inner);
  return iframe ? [iframe, ...getOuterIframes(iframe.ownerDocument)] : [];
}

/** The element that `element` is laid out in. For the root of an iframe's document, that iframe. */
export const getPageParent = (element: Element): Element | null =>
  getFlatParent(element) ?? getOuterIframe(element.ownerDocument) ?? null;

/** An element and all that it is in, through iframes, innermost first. */
export function getPageLineage(element: Element | null): Element[] {
  const lineage = [];
  for (let each = element; each; each = getPageParent(each)) lineage.push(each);
  return lineage;
}

/** Like `isConnected`, which stays true in a document that its iframe has left behind. */
export const isInPage = (node: Node): boolean =>
  node.isConnected && !!(node.ownerDocument ?? (node as Document)).defaultView;

/** Whether an element has a box, and so has each iframe around it. */
export const isLaidOut = (element: Element): boolean =>
  [element, ...getOuterIframes(element.ownerDocument)].every(
    (each) => each.getClientRects().length > 0,
  );

/** The element that has the focus, inside open shadow roots and iframes of our origin. */
export function getFocusedInPage(): Element | null {
  let focused = getFocused();
  while (focused) {
    const inner = (focused.shadowRoot ?? getInnerDocument(focused))?.activeElement;
    if (!inner) break;
    focused = inner;
  }
  return focused;
}
