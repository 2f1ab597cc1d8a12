import { getRenderParent } from './geometry/flat-tree.ts';
import { getDockTop } from './watch-own-panels.ts';

/** How much further a scroller can go down. */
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
    if (each !== element && each !== source && /auto|scroll|hidden/.test(overflowY)) {
      scrollers.push(each);
    }
    if (position === 'fixed') return { scrollers, isInPage: false };
  }
  return { scrollers, isInPage: true };
}

/** Narrows a scroller's view until the animation is cancelled. The page sees no mutation. */
function padBottom(scroller: Element, length: number): Animation {
  const own = getComputedStyle(scroller).scrollPaddingBottom.replace('auto', '0px');
  const scrollPaddingBottom = `max(${own}, ${length / (scroller.currentCSSZoom ?? 1)}px)`;
  return scroller.animate({ scrollPaddingBottom }, { fill: 'forwards' });
}

function padScrollers(element: Element, dockTop: number): Animation[] {
  const page = document.scrollingElement ?? document.documentElement;
  const { scrollers, isInPage } = getScrollers(element);
  const pageRest = isInPage ? getRest(page) : 0;
  const height = Math.min(element.getBoundingClientRect().height, dockTop);
  const paddings = [padBottom(document.documentElement, page.clientHeight - dockTop)];
  for (const scroller of scrollers) {
    // A scroller makes up for what the page cannot do, as far as the element still fits in it.
    const { bottom } = scroller.getBoundingClientRect();
    const hidden = Math.min(bottom - pageRest - dockTop, scroller.clientHeight - height);
    if (hidden > 0) paddings.push(padBottom(scroller, hidden));
  }
  return paddings;
}

/** Like `element.scrollIntoView(options)`, but the view ends where our dock begins. */
export function reveal(element: Element, options: ScrollIntoViewOptions): void {
  const dockTop = getDockTop();
  const paddings = dockTop === undefined ? [] : padScrollers(element, dockTop);
  element.scrollIntoView(options);
  for (const padding of paddings) padding.cancel();
}
