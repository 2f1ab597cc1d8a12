import { listen } from '../../channel/listen.ts';
import type { ChannelLike } from '../../channel/types.ts';
import { canAdoptStyles } from '../api/adopt-styles.ts';
import { HIGHLIGHT_MENU_CLICK, SCROLL_INTO_VIEW } from './constants.ts';
import { createView, type View } from './create-view.ts';
import { keepHighlights } from './keep-highlights.ts';
import { getDetails } from './menu/get-details.ts';
import type { OnChoose } from './menu/types.ts';
import { createFlash, FLASH_MS, scrollIntoView } from './scroll-into-view.ts';
import { createStore } from './store/create-store.ts';
import type { Match } from './store/types.ts';

/** Draws the highlights that a channel asks for, until the returned function is called. */
export function startHighlights(channel: ChannelLike): () => void {
  let view: View | undefined;
  let flash: Match | undefined;
  let flashes = 0;
  let flashTimer: ReturnType<typeof setTimeout> | undefined;

  const onChoose: OnChoose = (match, { id, clickable, clickEvent }) => {
    const details = getDetails(match);
    if (clickable) channel.emit(HIGHLIGHT_MENU_CLICK, match.highlight.id, id, details);
    if (clickEvent) channel.emit(clickEvent, id, details);
  };

  function removeView() {
    // Cleared first: closing the menu moves the focus, and the page may answer with an event.
    const old = view;
    view = undefined;
    old?.remove();
  }

  function sync() {
    if (store.isEmpty() && !flash) return removeView();
    if (!canAdoptStyles(document)) return;
    view ??= createView({ getHighlights: store.list, getFlash: () => flash, onChoose });
    view.refresh();
  }

  function setFlash(element?: Element) {
    clearTimeout(flashTimer);
    flash = element && createFlash(element, ++flashes);
    if (flash) flashTimer = setTimeout(() => setFlash(), FLASH_MS);
    sync();
  }

  const store = createStore(channel, { onChange: sync, onReset: () => setFlash() });
  const stopKeeping = keepHighlights(channel, store);
  const stopScrolling = listen(channel, {
    [SCROLL_INTO_VIEW](payload, options) {
      const element = !store.isDisabled() && scrollIntoView(payload, options);
      if (element) setFlash(element);
    },
  });

  return () => {
    stopKeeping();
    store.stop();
    stopScrolling();
    clearTimeout(flashTimer);
    removeView();
  };
}
