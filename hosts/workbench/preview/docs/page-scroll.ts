import { WHOLE_PAGE } from '../../../../addons/overlay/whole-page.ts';
import { getPlace, listLandmarks, loadPlaces, savePlaces } from './places.ts';

const TAKEOVER_EVENTS = ['wheel', 'pointerdown', 'keydown', 'touchstart'];
/** After this long without a change of height, the page counts as settled. */
const SETTLED_MS = 2000;

function decode(hash: string): string {
  try {
    return decodeURIComponent(hash);
  } catch {
    return hash;
  }
}

/** Calls `align` as the stories render, until the reader moves. Returns the function that lets go. */
function hold(page: HTMLElement, align: () => void): () => void {
  const listeners = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let aligned: { top: number; height: number } | undefined;
  // It also reports once at the start.
  const observer = new ResizeObserver(() => {
    align();
    aligned = { top: scrollY, height: page.offsetHeight };
    clearTimeout(timer);
    timer = setTimeout(stop, SETTLED_MS);
  });
  function stop() {
    clearTimeout(timer);
    observer.disconnect();
    listeners.abort();
  }
  observer.observe(page);
  const options = { capture: true, passive: true, signal: listeners.signal };
  for (const type of TAKEOVER_EVENTS) addEventListener(type, stop, options);
  // The scrollbar and the browser's search move the page with none of those events.
  const hasMoved = () => aligned?.height === page.offsetHeight && aligned.top !== scrollY;
  addEventListener('scroll', () => hasMoved() && stop(), options);
  return stop;
}

/** Scrolls a docs page to where a visit to it starts, and remembers where each visit got to. */
export class PageScroll {
  private readonly page: HTMLElement;
  private readonly places = loadPlaces();
  private visit: string | undefined;
  private release: (() => void) | undefined;

  constructor(page: HTMLElement) {
    this.page = page;
    addEventListener('scroll', () => this.remember(), { passive: true });
    addEventListener('pagehide', () => savePlaces(this.places));
  }

  /** Goes to where the reader left this visit, or else to the hash, or else to the top. */
  arrive(visit: string, hash: string, { isNew = false } = {}): void {
    const { page } = this;
    this.leave();
    this.visit = visit;
    if (isNew) this.places.delete(visit);
    const place = this.places.get(visit);
    if (!place && !hash) {
      // Not the window's method, which is guarded while React runs effects.
      document.scrollingElement?.scrollTo({ top: 0, left: 0, behavior: 'instant' });
      return;
    }
    this.release = hold(page, () => {
      const landmark = place && listLandmarks(page)[place.index];
      if (landmark) {
        scrollBy({ top: landmark.getBoundingClientRect().top - place.top, behavior: 'instant' });
      } else if (hash) {
        const target = page.querySelector(`#${CSS.escape(decode(hash))}`);
        target?.scrollIntoView({ behavior: 'instant', ...WHOLE_PAGE });
      }
    });
  }

  /** Ends the visit. How the window scrolls from now on is no part of it. */
  leave(): void {
    this.release?.();
    this.visit = undefined;
  }

  private remember(): void {
    const place = this.visit && getPlace(this.page);
    if (!this.visit || !place) return;
    // The newest comes last.
    this.places.delete(this.visit);
    this.places.set(this.visit, place);
  }
}
