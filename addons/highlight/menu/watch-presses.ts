import { computeDistance, type Point } from '../../overlay/geometry/shapes.ts';
import { getEventPoint } from '../../overlay/iframes/iframe-space.ts';
import { listenInPage } from '../../overlay/iframes/listen-in-page.ts';
import { OWN_UI } from '../../overlay/is-own-ui.ts';
import { isClaimed } from '../../overlay/press-claims.ts';
import { isOnScrollbar } from './is-on-scrollbar.ts';

/** A press that travels further is a drag. */
const MAX_TRAVEL = 8;

/** Whether an event is on our own UI. A menu's backdrop and a frame's rim stand for the page. */
export function isOnOwnUi(event: Event): boolean {
  const path = event.composedPath() as Partial<Element>[];
  return (
    !path[0]?.matches?.('.pk-menu, [data-rim]') && path.some((node) => node.hasAttribute?.(OWN_UI))
  );
}

/**
 * Takes the clicks that start where `wants` says, and keeps them from the page. Marks never take
 * the pointer themselves, as that would stop the wheel and touch from scrolling what is under them.
 */
export function watchPresses(wants: (point: Point) => boolean, onClick: (point: Point) => void) {
  let start: Point | undefined;

  function onEvent(event: PointerEvent) {
    const { type } = event;
    // A script's click, and the one that a key makes, is meant for its element.
    if (!event.isTrusted || (type === 'click' && !event.detail)) return;
    const point = getEventPoint(event);
    if (type === 'pointerdown') {
      const isWanted = event.button === 0 && !isOnOwnUi(event) && !isClaimed(event) && wants(point);
      start = isWanted && !isOnScrollbar(event) ? point : undefined;
    }
    if (!start) return;
    // Not immediate: an open menu has to hear of a press elsewhere.
    if (type === 'pointerdown') event.stopPropagation();
    else event.stopImmediatePropagation();
    if (!type.startsWith('pointer')) event.preventDefault();
    // A disabled control gets no click, but it does get this.
    if (type === 'pointerup' && computeDistance(start, point) <= MAX_TRAVEL) {
      onClick(start);
    }
  }

  const types = ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click', 'dblclick'];
  return listenInPage(types, onEvent, { passive: false });
}
