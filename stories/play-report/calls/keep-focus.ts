const swallow = (event: Event) => event.stopImmediatePropagation();

/**
 * Hides from the story that the focus has left its frame, as it does for a button of the panel: a
 * menu would close, and `userEvent.keyboard` would type nowhere. The returned function puts it back.
 */
export function keepFocus(): () => void {
  const aborter = new AbortController();
  const options = { capture: true, signal: aborter.signal };
  let left: HTMLElement | SVGElement | undefined;
  const onLeave = (event: FocusEvent) => {
    if (event.relatedTarget) return;
    swallow(event);
    const [target] = event.composedPath();
    if (target instanceof HTMLElement || target instanceof SVGElement) left = target;
  };
  addEventListener('blur', onLeave, options);
  addEventListener('focusout', onLeave, options);
  // From a press in the story on, the focus is the person's to move.
  addEventListener('pointerdown', () => aborter.abort(), options);
  return () => {
    const isLost = [left, document.body].some((each) => each === document.activeElement);
    if (isLost && !aborter.signal.aborted) {
      addEventListener('focus', swallow, options);
      addEventListener('focusin', swallow, options);
      left?.focus({ preventScroll: true });
    }
    aborter.abort();
  };
}
