import { FOCUS_EVENTS, hideFromPage, listenFirst } from '../../../addons/api/listen-first.ts';
import { isOwnUi } from '../../../addons/overlay/is-own-ui.ts';

function sendBlur(element: Element): void {
  element.dispatchEvent(new FocusEvent('blur', { composed: true }));
  element.dispatchEvent(new FocusEvent('focusout', { composed: true, bubbles: true }));
}

/**
 * Lets the dock take the focus without the page noticing, so that a focus trap does not take it
 * back. The element that had it gets its `blur` later, if the user goes on to another.
 */
export function borrowFocus(root: ShadowRoot): () => void {
  let lender: Element | undefined;
  let hasFocus = false;

  function settle(): void {
    const element = lender;
    lender = undefined;
    if (element) sendBlur(element);
  }

  const stopListening = listenFirst((event) => {
    const { type, relatedTarget } = event as FocusEvent;
    if (type !== 'pointerdown' && !FOCUS_EVENTS.includes(type)) return;
    const path = event.composedPath();
    const [target] = path;
    if (!(target instanceof Element)) return;
    const isLeaving = type === 'blur' || type === 'focusout';
    if (!isLeaving) hasFocus = path.includes(root);
    if (isOwnUi(target)) return;
    if (isLeaving) {
      if (relatedTarget !== root.host) return;
      lender = target;
      hideFromPage(event);
    } else if (!lender || !path.includes(lender)) settle();
    else if (type !== 'pointerdown') {
      if (target !== lender) return settle();
      hideFromPage(event);
      if (type === 'focusin') lender = undefined;
    }
  });

  // When the focused element goes, the focus falls to the body, and the next key would be the page's.
  const removals = new MutationObserver(() => {
    if (!hasFocus || document.activeElement !== document.body) return;
    root.querySelector<HTMLElement>('.pk-dock')?.focus({ preventScroll: true });
  });
  removals.observe(root, { childList: true, subtree: true });

  return () => {
    stopListening();
    removals.disconnect();
    settle();
  };
}
