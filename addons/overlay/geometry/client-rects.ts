import { getFlatParent } from './flat-tree.ts';
import { readOnce } from './read-once.ts';

const multiplyZooms: (element: Element) => number = /* @__PURE__ */ readOnce((element: Element) => {
  const parent = getFlatParent(element);
  return (Number(getComputedStyle(element).zoom) || 1) * (parent ? multiplyZooms(parent) : 1);
});

/** The product of each `zoom` on an element and above it in its document. */
export const getZoom = (element: Element): number =>
  element.currentCSSZoom ?? multiplyZooms(element);

/**
 * Turns a rectangle that the browser gave for an element, or its text, into viewport pixels.
 * WebKit 2.50 divides it by the element's zoom, as all browsers did before `currentCSSZoom`.
 */
export function toViewportRect(rect: DOMRect, element: Element): DOMRect {
  const zoom = element.currentCSSZoom === undefined ? multiplyZooms(element) : 1;
  if (zoom === 1) return rect;
  return new DOMRect(rect.x * zoom, rect.y * zoom, rect.width * zoom, rect.height * zoom);
}

/** `getBoundingClientRect`, in the pixels of the element's viewport under any `zoom`. */
export const getRect = (element: Element): DOMRect =>
  toViewportRect(element.getBoundingClientRect(), element);

/** `getClientRects`, in the pixels of the element's viewport under any `zoom`. */
export const getRects = (element: Element): DOMRect[] =>
  Array.from(element.getClientRects(), (rect) => toViewportRect(rect, element));

/** The size of a document's viewport without its scrollbars. */
export function getViewportSize({ scrollingElement, documentElement }: Document) {
  const page = scrollingElement ?? documentElement;
  const zoom = page.currentCSSZoom === undefined ? multiplyZooms(page) : 1;
  return { width: page.clientWidth * zoom, height: page.clientHeight * zoom };
}
