import { getSharedState } from './shared-state.ts';

export const FOCUS_EVENTS = ['focus', 'blur', 'focusin', 'focusout'];

export const HOVER_EVENTS = [
  'pointermove',
  'pointerover',
  'pointerout',
  'mousemove',
  'mouseover',
  'mouseout',
];

/** They are heard passively, since a listener that may cancel them slows the page's scrolling. */
export const SCROLL_EVENTS = ['wheel', 'touchstart', 'touchmove'];

const INPUT_EVENTS = [
  ...FOCUS_EVENTS,
  ...HOVER_EVENTS,
  ...SCROLL_EVENTS,
  ...['keydown', 'keypress', 'keyup', 'beforeinput', 'textInput', 'input'],
  ...['compositionstart', 'compositionupdate', 'compositionend', 'copy', 'cut', 'paste'],
  ...['pointerdown', 'pointerup', 'pointercancel', 'mousedown', 'mouseup'],
  ...['touchend', 'touchcancel', 'click', 'dblclick', 'auxclick', 'contextmenu'],
];

function createGate() {
  const listeners = new Set<(event: Event) => void>();
  return {
    listeners,
    handleEvent(event: Event) {
      for (const listener of [...listeners]) if (listeners.has(listener)) listener(event);
    },
  };
}

/** @internal */
declare module './shared-state.ts' {
  interface SharedStates {
    'input-gate': ReturnType<typeof createGate>;
  }
}

/**
 * Hears the window's input events before the page does, until the returned function is called.
 * All listeners share the place of the earliest among the window's capture listeners, and each
 * hears an event even if another has stopped it.
 * @example
 * const stop = listenFirst((event) => event.type === 'keydown' && closeTooltip());
 */
export function listenFirst(listener: (event: Event) => void): () => void {
  const gate = getSharedState('input-gate', createGate);
  gate.listeners.add(listener);
  // Adding the gate a second time changes nothing.
  for (const type of INPUT_EVENTS) {
    window.addEventListener(type, gate, { capture: true, passive: SCROLL_EVENTS.includes(type) });
  }
  return () => {
    gate.listeners.delete(listener);
    if (gate.listeners.size) return;
    for (const type of INPUT_EVENTS) window.removeEventListener(type, gate, { capture: true });
  };
}

/** Keeps an event from the page. The overlays follow the pointer from the window, and still may. */
export function hideFromPage(event: Event): void {
  if (HOVER_EVENTS.includes(event.type)) event.stopPropagation();
  else event.stopImmediatePropagation();
}
