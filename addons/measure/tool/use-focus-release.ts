import { type PointerEvent, type RefObject, useCallback, useEffect, useState } from 'react';

/**
 * A select that was used with the pointer would keep the focus, and with it M and the arrows.
 * `release` hands the focus to `heir`, as does moving the pointer away once the list has closed.
 * A keyboard user keeps their place.
 */
export function useFocusRelease(heir: RefObject<HTMLElement | null>) {
  const [pressed, setPressed] = useState<HTMLElement>();
  const release = useCallback(() => {
    if (!pressed) return;
    pressed.blur();
    heir.current?.focus();
    setPressed(undefined);
  }, [pressed, heir]);

  useEffect(() => {
    if (!pressed) return undefined;
    const onOver = (event: Event) => {
      // In `:is()`, a browser that lacks `:open` ignores it.
      const isInUse = event.composedPath().includes(pressed) || pressed.matches(':is(:open)');
      if (!isInUse) release();
    };
    document.addEventListener('pointerover', onOver, true);
    return () => document.removeEventListener('pointerover', onOver, true);
  }, [pressed, release]);

  const handlers = {
    onPointerDown: (event: PointerEvent<HTMLElement>) => setPressed(event.currentTarget),
    onBlur: () => setPressed(undefined),
  };
  return { release, handlers };
}
