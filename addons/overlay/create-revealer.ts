import { adoptStyles } from '../api/adopt-styles.ts';
import { getRenderParent } from './geometry/flat-tree.ts';
import { OWN_UI } from './is-own-ui.ts';
import { getDockTop } from './watch-own-panels.ts';

export interface Revealer {
  /** Like `element.scrollIntoView(options)`, but the view ends where our dock begins. */
  reveal(element: Element, options: ScrollIntoViewOptions): void;
  /** Takes away any room that was added after the page. */
  clear(): void;
}

const getPage = () => document.scrollingElement ?? document.documentElement;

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

/** Lets the page scroll `height` further, until that room has been seen and has left the view. */
function addRoom(height: number): () => void {
  const room = document.createElement('previewkit-room');
  room.setAttribute(OWN_UI, 'room');
  const zoom = document.documentElement.currentCSSZoom ?? 1;
  adoptStyles(
    room.attachShadow({ mode: 'open' }),
    `:host {
      all: initial !important; position: absolute !important; visibility: hidden !important;
      top: ${getPage().scrollHeight / zoom}px !important;
      width: 1px !important; height: ${height / zoom}px !important;
    }
    @media print { :host { display: none !important; } }`,
  );
  document.documentElement.append(room);
  let wasSeen = false;
  const observer = new IntersectionObserver(
    (entries) => {
      wasSeen ||= entries.some(({ isIntersecting }) => isIntersecting);
      if (wasSeen && !entries.at(-1)?.isIntersecting) remove();
    },
    { root: document, rootMargin: '0px 100000px -1px' },
  );
  observer.observe(room);
  function remove() {
    observer.disconnect();
    room.remove();
  }
  return remove;
}

/** Scrolls elements into the part of the viewport that the dock leaves free. */
export function createRevealer(): Revealer {
  let removeRoom: (() => void) | undefined;

  function clear() {
    removeRoom?.();
    removeRoom = undefined;
  }

  function reveal(element: Element, options: ScrollIntoViewOptions) {
    const dockTop = getDockTop();
    if (dockTop === undefined) return element.scrollIntoView(options);
    const page = getPage();
    const covered = page.clientHeight - dockTop;
    const { scrollers, isInPage } = getScrollers(element);
    const pageRest = isInPage ? getRest(page) : 0;
    const box = element.getBoundingClientRect();
    const height = Math.min(box.height, dockTop);
    const paddings = [padBottom(document.documentElement, covered)];
    /** The highest that the scrollers can bring the element. */
    let { top } = box;
    for (const scroller of scrollers) {
      const view = scroller.getBoundingClientRect();
      top = Math.max(top - getRest(scroller), view.top);
      // A scroller makes up for what the page cannot do, as far as the element still fits in it.
      const hidden = Math.min(view.bottom - pageRest - dockTop, scroller.clientHeight - height);
      if (hidden > 0) paddings.push(padBottom(scroller, hidden));
    }
    // Where the page cannot be scrolled, the user could not scroll back either.
    const isLocked = /hidden|clip/.test(getComputedStyle(getPageOverflowSource()).overflowY);
    if (isInPage && !isLocked && top + height - pageRest > dockTop + 1) {
      clear();
      removeRoom = addRoom(covered);
    }
    element.scrollIntoView(options);
    for (const padding of paddings) padding.cancel();
  }

  return { reveal, clear };
}
