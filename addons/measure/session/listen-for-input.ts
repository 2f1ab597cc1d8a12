import { getEventPoint } from '../../overlay/iframes/iframe-space.ts';
import { listenInPage } from '../../overlay/iframes/listen-in-page.ts';
import { isNode } from '../../overlay/is-kind.ts';
import { isOwnUi } from '../../overlay/is-own-ui.ts';
import { claimPresses } from '../../overlay/press-claims.ts';
import { type Command, getCommand } from '../commands.ts';
import type { Point } from '../types.ts';
import { getPointer } from './track-pointer.ts';

export interface InputHandlers {
  /** The pointer really moved, or a finger came down. */
  onPoint(): void;
  onAltClick(point: Point): void;
  /** Returns whether the command did anything. If not, the page gets the key. */
  onCommand(command: Command): boolean;
}

const PRESS = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click', 'dblclick'];

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

const isForPage = (event: Event) => !(isNode(event.target) && isOwnUi(event.target));
const isAltPress = (event: MouseEvent) => event.altKey && event.button === 0 && isForPage(event);

/** Listens to the pointer and keys while measuring, ahead of the page. Returns the teardown. */
export function listenForInput({ onPoint, onAltClick, onCommand }: InputHandlers): () => void {
  let last = getPointer();
  let isPinning = false;

  function onMove(event: PointerEvent) {
    const { x, y } = getEventPoint(event);
    // Browsers repeat the last position after a scroll or a layout, which must not end a walk.
    if (event.type === 'pointermove' && x === last?.x && y === last.y) return;
    last = { x, y };
    onPoint();
  }

  function onPress(event: MouseEvent) {
    // A disabled control gets no click, so the press pins. A scripted click comes without one.
    const starts =
      event.type === 'pointerdown' || (event.type === 'click' && !event.isTrusted && !isPinning);
    if (starts) {
      isPinning = isAltPress(event);
      if (isPinning) onAltClick(getEventPoint(event));
    }
    // Alt may be let go before the button is, and the rest of that press is still ours.
    const isOurs = isAltPress(event) || (isPinning && (event.type !== 'click' || event.detail > 0));
    if (isOurs) swallow(event);
    if (event.type === 'click') isPinning = false;
  }

  function onKeyDown(event: KeyboardEvent) {
    const command = isForPage(event) && getCommand(event);
    if (command && onCommand(command)) swallow(event);
  }

  const stops = [
    claimPresses(isAltPress),
    listenInPage(['pointermove', 'pointerdown'], onMove),
    listenInPage(PRESS, onPress, { passive: false }),
    listenInPage(['keydown'], onKeyDown, { passive: false }),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}
