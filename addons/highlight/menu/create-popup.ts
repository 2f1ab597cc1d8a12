import { getFocused } from '../../api/get-focused.ts';
import { hideRestOfPress } from '../../api/hide-rest-of-press.ts';
import { FOCUS_EVENTS, hideFromPage, listenFirst } from '../../api/listen-first.ts';
import { isUserScrollable } from '../../overlay/computed-styles.ts';
import { RAISED } from '../../overlay/create-host.ts';
import { getLineage } from '../../overlay/geometry/flat-tree.ts';
import { getFocusedInPage } from '../../overlay/iframes/iframe-tree.ts';
import { listenTo } from '../../overlay/listen-to.ts';
import { createNode } from './create-node.ts';

export interface PopupOptions {
  parent: HTMLElement;
  /** The element that the popup is about. */
  element: Element;
  /** Whether the page has a modal dialog open. */
  modal: boolean;
  /** Gets the events inside the popup, with their real target. The page never sees them. */
  onEvent(event: Event, target: Element): void;
  /** Called when the user has gone elsewhere. */
  onDismiss(): void;
}

export interface Popup {
  box: HTMLDialogElement;
  /** Moves the focus to something in the popup. */
  focus(target: HTMLElement): void;
  /** Runs something that may move the focus, such as replacing the content, unseen by the page. */
  quietly(change: () => void): void;
  /** Removes the popup. If it still has the focus, that goes back to where it was. */
  close(): void;
}

const WHEEL_LINE_HEIGHT = 16;

/** How many pixels one unit of a wheel's delta is. */
function getWheelUnit({ deltaMode }: WheelEvent): number {
  if (deltaMode === WheelEvent.DOM_DELTA_LINE) return WHEEL_LINE_HEIGHT;
  return deltaMode === WheelEvent.DOM_DELTA_PAGE ? innerHeight : 1;
}

/** Scrolls the nearest scroller at or around an element that can still go the wheel's way. */
function forwardWheel(element: Element, event: WheelEvent) {
  const unit = getWheelUnit(event);
  for (const each of getLineage(element)) {
    if (!isUserScrollable(getComputedStyle(each).overflow)) continue;
    const { scrollLeft, scrollTop } = each;
    each.scrollBy({ left: event.deltaX * unit, top: event.deltaY * unit, behavior: 'instant' });
    if (each.scrollLeft !== scrollLeft || each.scrollTop !== scrollTop)
      return event.preventDefault();
  }
}

/**
 * A box that takes the focus without the page noticing, so that a focus trap does not take it back
 * and a dropdown does not close. Under a modal dialog all else is inert, even in the top layer, so
 * there the box is a modal dialog too.
 */
export function createPopup({ parent, element, modal, onEvent, onDismiss }: PopupOptions): Popup {
  const box = createNode('dialog', { class: 'pk-theme pk-menu', 'aria-label': 'Highlight' });
  const { colorScheme } = getComputedStyle(element);
  box.style.colorScheme = /light|dark/.test(colorScheme) ? colorScheme : 'light dark';
  const previous = getFocusedInPage() as HTMLElement | null;
  let movingFocus = false;

  function quietly(move: () => void) {
    movingFocus = true;
    move();
    movingFocus = false;
  }

  const focus = (target: HTMLElement | null) =>
    quietly(() => target?.focus({ preventScroll: true }));

  /** The box itself is the target only for its backdrop: the menu fills it. */
  function getInnerTarget(event: Event): Element | undefined {
    const path = event.composedPath();
    return path.indexOf(box) > 0 ? (path[0] as Element) : undefined;
  }

  function onInput(event: Event) {
    const target = getInnerTarget(event) ?? (event instanceof KeyboardEvent ? box : undefined);
    if (target) {
      hideFromPage(event);
      onEvent(event, target);
      if (event.type === 'keydown' && !box.isConnected) hideRestOfPress(event as KeyboardEvent);
    } else if (event.type === 'pointerdown') onDismiss();
  }

  function onFocusChange(event: Event) {
    if (movingFocus) event.stopImmediatePropagation();
    else if (event.composedPath().includes(box)) hideFromPage(event);
    else if (event.type === 'focusin') onDismiss();
    else if (event.type === 'blur' && event.target === window) onDismiss();
  }

  function showAgain() {
    const focused = getFocused() as HTMLElement | null;
    quietly(() => {
      box.close();
      box.showModal();
    });
    focus(focused);
  }

  const teardowns = [
    listenFirst((event) =>
      FOCUS_EVENTS.includes(event.type) ? onFocusChange(event) : onInput(event),
    ),
    listenTo(box, ['cancel'], onDismiss),
  ];
  parent.append(box);
  if (modal) {
    quietly(() => box.showModal());
    const onWheel = (event: WheelEvent) => {
      if (!getInnerTarget(event)) forwardWheel(element, event);
    };
    teardowns.push(
      listenTo(parent.getRootNode(), [RAISED], showAgain),
      listenTo(window, ['wheel'], onWheel, { passive: false }),
    );
  } else box.open = true;

  return {
    box,
    focus,
    quietly,
    close() {
      const focused = getFocused();
      const hadFocus = box.contains(focused) || focused === document.body;
      quietly(() => {
        if (modal) box.close();
        box.remove();
      });
      if (hadFocus) focus(previous);
      for (const teardown of teardowns) teardown();
    },
  };
}
