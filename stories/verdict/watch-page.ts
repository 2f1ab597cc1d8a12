import { listenForUncaught } from '../listen-for-uncaught.ts';
import { findCulprit, getCurrentOwner, getOwner, RejectionMark, StoryLeftError } from './owner.ts';
import { watchRequests } from './watch-requests.ts';
import { watchTimers } from './watch-timers.ts';

/** Refusing these stops all that a simulated user does, whichever library simulates it. */
const INPUT_EVENTS = [
  ...['pointerdown', 'pointerup', 'pointerover', 'pointermove', 'touchstart', 'touchend'],
  ...['mousedown', 'mouseup', 'mouseover', 'mousemove', 'click', 'dblclick', 'contextmenu'],
  ...['keydown', 'keypress', 'keyup', 'beforeinput', 'input', 'change', 'paste', 'drop', 'submit'],
];

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

function hideOwnRejections(event: PromiseRejectionEvent): void {
  const { reason } = event;
  if (reason instanceof RejectionMark) reason.apply();
  if (reason instanceof RejectionMark || reason instanceof StoryLeftError) swallow(event);
}

function screenInput(event: Event): void {
  const isPress = event.type === 'pointerdown' || event.type === 'keydown';
  if (event.isTrusted && isPress) getCurrentOwner()?.noteUse();
  // `requestSubmit()` makes an event that counts as trusted.
  else if ((!event.isTrusted || event.type === 'submit') && getOwner()?.refusesInput)
    swallow(event);
}

/**
 * Lets judges see what their stories do on this page. It must run before the project's code, which
 * may keep the timer functions that it finds.
 * @param onStrayError Takes an error that comes while no story is on show.
 */
export function watchPage(onStrayError?: (error: unknown) => void): void {
  watchTimers();
  watchRequests();
  addEventListener('unhandledrejection', hideOwnRejections, true);
  for (const type of INPUT_EVENTS)
    addEventListener(type, screenInput, { capture: true, passive: type.startsWith('touch') });
  listenForUncaught((error, event) => {
    const culprit = findCulprit(error, event);
    if (error instanceof StoryLeftError) event?.preventDefault();
    else if (culprit) culprit.noteUncaught(error);
    else onStrayError?.(error);
  });
}
