import { HOVER_EVENTS, hideFromPage, listenFirst } from '../../../addons/api/listen-first.ts';
import { relayEvent } from './relay-event.ts';

const RELEASE_EVENTS = ['pointerup', 'pointercancel', 'mouseup'];

/**
 * Keeps the input events of `root`'s content from the page, which would take them for its
 * shortcuts, a click outside its dialog, or a break of its focus trap. Dialogs listen on the
 * document as an event comes down, so it has to be stopped at the window and handed in from there.
 */
export function keepEventsInside(root: ShadowRoot): () => void {
  let pressedInside = false;

  /** A drag that began on the page needs its moves and its end, also over the dock. */
  function isPageDrag(event: Event): boolean {
    const isRelease = RELEASE_EVENTS.includes(event.type);
    if (!isRelease && !HOVER_EVENTS.includes(event.type)) return false;
    return !pressedInside && (isRelease || !!(event as MouseEvent).buttons);
  }

  return listenFirst((event) => {
    const isInside = event.composedPath().includes(root);
    if (event.type === 'pointerdown') pressedInside = isInside;
    if (!isInside || isPageDrag(event)) return;
    hideFromPage(event);
    relayEvent(event, root);
  });
}
