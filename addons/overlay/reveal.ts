import { adoptStyles } from '../api/adopt-styles.ts';
import { isScrollable } from './computed-styles.ts';
import { getRect, getViewportSize, getZoom } from './geometry/client-rects.ts';
import { getRenderParent } from './geometry/flat-tree.ts';
import { toPageRect } from './iframes/iframe-space.ts';
import { getOuterIframes } from './iframes/iframe-tree.ts';
import { getDockTop } from './watch-own-panels.ts';
import { WHOLE_PAGE } from './whole-page.ts';

/** How much further a scroller can go down. With `column-reverse`, `scrollTop` counts up to 0. */
const getRest = ({ scrollHeight, clientHeight, scrollTop }: Element) =>
  scrollTop < 0 ? -scrollTop : scrollHeight - clientHeight - scrollTop;

/** The element whose `overflow` is the viewport's. */
const getPageOverflowSource = () =>
  getComputedStyle(document.documentElement).overflow === 'visible'
    ? (document.body ?? document.documentElement)
    : document.documentElement;

/** The scrollers around an element, innermost first, and whether the page's scroll moves it. */
function getScrollers(element: Element) {
  const scrollers: Element[] = [];
  const source = getPageOverflowSource();
  for (let each: Element | null = element; each; each = getRenderParent(each)) {
    if (each === document.documentElement) break;
    const { overflowY, position } = getComputedStyle(each);
    if (each !== element && each !== source && isScrollable(overflowY)) {
      scrollers.push(each);
    }
    if (position === 'fixed') return { scrollers, isInPage: false };
  }
  return { scrollers, isInPage: true };
}

/** A selector for one element, within its document or shadow root. */
function getPath(element: Element): string {
  if (element === document.documentElement) return ':root';
  const place = [...(element.parentNode?.children ?? [])].indexOf(element) + 1;
  return `${element.parentElement ? getPath(element.parentElement) : ':host'} > :nth-child(${place})`;
}

/** Narrows a scroller's view until the returned function is called. The page sees no mutation. */
function padBottom(scroller: Element, length: number): () => void {
  const style = getComputedStyle(scroller);
  const before = style.scrollPaddingBottom;
  const own = before.replace('auto', '0px');
  const scrollPaddingBottom = `max(${own}, ${length / getZoom(scroller)}px)`;
  const animation = scroller.animate({ scrollPaddingBottom }, { fill: 'forwards' });
  if (style.scrollPaddingBottom !== before) return () => animation.cancel();
  // WebKit 2.50 does not animate this property. A rule does the same, but restyles the page.
  animation.cancel();
  const rule = `${getPath(scroller)} { scroll-padding-bottom: ${scrollPaddingBottom} !important }`;
  return adoptStyles(scroller.getRootNode() as Document | ShadowRoot, rule);
}

function padScrollers(element: Element, dockTop: number): (() => void)[] {
  const page = document.scrollingElement ?? document.documentElement;
  const { ownerDocument } = element;
  const { scrollers, isInPage } = getScrollers(getOuterIframes(ownerDocument).at(-1) ?? element);
  const pageRest = isInPage ? getRest(page) : 0;
  const bounds = toPageRect(getRect(element), ownerDocument);
  const height = Math.min(bounds.bottom - bounds.top, dockTop);
  const paddings = [
    padBottom(document.documentElement, getViewportSize(document).height - dockTop),
  ];
  for (const scroller of scrollers) {
    // A scroller makes up for what the page cannot do, as far as the element still fits in it.
    const { bottom } = getRect(scroller);
    const hidden = Math.min(bottom - pageRest - dockTop, scroller.clientHeight - height);
    if (hidden > 0) paddings.push(padBottom(scroller, hidden));
  }
  return paddings;
}

/** Like `element.scrollIntoView(options)`, but the view ends where our dock begins. */
export function reveal(element: Element, options: ScrollIntoViewOptions): void {
  const dockTop = getDockTop();
  const paddings = dockTop === undefined ? [] : padScrollers(element, dockTop);
  element.scrollIntoView({ ...WHOLE_PAGE, ...options });
  for (const removePadding of paddings) removePadding();
}
