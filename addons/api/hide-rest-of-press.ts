import { hideFromPage, listenFirst } from './listen-first.ts';

/**
 * For a key that moves the focus from our UI to the page: keeps its repeats and its release from
 * the page, where a held Escape would close a dialog.
 */
export function hideRestOfPress({ code, isTrusted }: KeyboardEvent): void {
  // A script's keydown need not be followed by anything.
  if (!isTrusted) return;
  const stop = listenFirst((event) => {
    const key = event as KeyboardEvent;
    const isRest = key.code === code && (key.repeat || key.type === 'keyup');
    if (isRest) {
      hideFromPage(event);
      event.preventDefault();
    }
    const isOver = isRest ? key.type === 'keyup' : key.type === 'keydown' || key.type === 'click';
    if (isOver) stop();
  });
}
