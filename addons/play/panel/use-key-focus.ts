import { type MouseEvent, type RefObject, useEffect, useRef } from 'react';

/**
 * A play function takes the focus into the story as it goes. So a press on a `data-drives` button
 * leaves the focus where it is, and for someone who uses keys, that button gets it back at each stop.
 * @param stop Changes with each pause, and at the end. It is `undefined` while the function runs.
 * @returns The props for the element around the buttons.
 */
export function useKeyFocus(stop: string | undefined, fallback: RefObject<HTMLElement | null>) {
  const pressed = useRef<HTMLButtonElement | null>(null);
  useEffect(() => {
    const button = pressed.current;
    if (!stop || !button) return;
    pressed.current = null;
    const { activeElement, body } = button.ownerDocument;
    if (activeElement !== body && activeElement !== button && activeElement?.localName !== 'iframe')
      return;
    (button.isConnected && !button.disabled ? button : fallback.current)?.focus();
  }, [stop, fallback]);
  const findButton = ({ target }: MouseEvent) =>
    (target as Element).closest<HTMLButtonElement>('[data-drives]');
  return {
    onMouseDown: (event: MouseEvent) => findButton(event) && event.preventDefault(),
    onClickCapture(event: MouseEvent) {
      pressed.current = event.detail ? null : findButton(event);
    },
  };
}
