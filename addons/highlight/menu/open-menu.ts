import { isComposing } from '../../api/keyboard.ts';
import type { Layer } from '../../overlay/acquire-layer.ts';
import { getLineage } from '../../overlay/geometry/flat-tree.ts';
import { computeCenter, computeIntersection, type Point } from '../../overlay/geometry/shapes.ts';
import type { Mark } from '../marks/get-marks.ts';
import type { Match } from '../store/types.ts';
import { createPopup } from './create-popup.ts';
import { getPage } from './get-page.ts';
import { computeAnchor, moveAnchor, placeMenu } from './place-menu.ts';
import { renderPage, revealInMenu } from './render-page.ts';
import type { OnChoose, Row } from './types.ts';

export interface MenuOptions {
  layer: Layer;
  /** The marks to list. The menu follows the first, until another is chosen. */
  marks: [Mark, ...Mark[]];
  /** Where the click was, in the viewport. Missing when a key opened the menu. */
  point?: Point;
  /** Whether the page has a modal dialog open. */
  modal: boolean;
  /** Called with the element that the current row is about. */
  onCurrent(element: Element): void;
  onChoose: OnChoose;
  onClose(): void;
}

export interface Menu {
  /** Follows the page and the highlights, and closes when no listed element is left. */
  update(marks: Mark[], matches: Map<Element, Match>): void;
  close(): void;
}

/** The row that a key goes to. */
function computeStep(key: string, at: number, count: number): number | undefined {
  if (key === 'ArrowDown') return (at + 1) % count;
  if (key === 'ArrowUp') return (at + count - 1) % count;
  if (key === 'Home') return 0;
  return key === 'End' ? count - 1 : undefined;
}

const findOpenPopover = (element: Element) =>
  getLineage(element).find((each) => each.matches('[popover]:popover-open'));

const isSameMatch = (a: Match, b: Match | undefined) =>
  a.element === b?.element && a.highlight === b.highlight && `${a.selectors}` === `${b.selectors}`;

const summarise = (rows: Row[]) =>
  JSON.stringify(rows, (key, value) => (key === 'element' || key === 'selectors' ? null : value));

export function openMenu(options: MenuOptions): Menu {
  const { layer, marks, point, modal, onCurrent, onChoose, onClose } = options;
  let targets = marks.map(({ match }) => match);
  let chosen: Element | undefined;
  let rows: Row[] = [];
  let buttons: HTMLButtonElement[] = [];
  let current = 0;
  let closed = false;

  const getMiddle = (mark: Mark) =>
    computeCenter(computeIntersection(mark.bounds, layer.syncZoom()) ?? mark.bounds);
  let visible: Mark[] = marks;
  let { bounds } = marks[0];
  let { element } = marks[0].match;
  let anchor = computeAnchor(bounds, point ?? getMiddle(marks[0]));
  const popup = createPopup({ parent: layer.element, element, modal, onEvent, onDismiss: close });
  popup.box.toggleAttribute('data-pointer', !!point);
  const place = () => void placeMenu(popup.box, anchor, layer.syncZoom());
  const findTarget = (wanted?: Element) => targets.find((match) => match.element === wanted);
  const getRows = () => getPage(targets, findTarget(chosen)).groups.flat();

  function close() {
    if (closed) return;
    closed = true;
    popup.close();
    onClose();
  }

  function goTo(index: number, reveal = true) {
    const [button, row] = [buttons[index], rows[index]];
    if (!button || !row) return;
    buttons[current]?.setAttribute('tabindex', '-1');
    current = index;
    button.tabIndex = 0;
    popup.focus(button);
    if (reveal) revealInMenu(button);
    onCurrent(row.element);
  }

  /** `isStart` picks the row that gets the focus. Failing that, the first does. */
  function render(isStart: (row: Row, index: number) => boolean) {
    const page = getPage(targets, findTarget(chosen));
    rows = page.groups.flat();
    popup.quietly(() => {
      buttons = renderPage(popup.box, page);
    });
    // A press on a popover's own button is the one press outside it that does not dismiss it.
    const popover = findOpenPopover(element);
    if (popover) for (const button of buttons) button.popoverTargetElement = popover;
    goTo(Math.max(0, rows.findIndex(isStart)));
    place();
  }

  /** A clicked menu is already at each of its elements. One opened by a key goes to the chosen. */
  function follow(next: Element) {
    const mark = visible.find(({ match }) => match.element === next);
    if (!mark) return;
    [element, bounds] = [next, mark.bounds];
    if (!point) anchor = computeAnchor(bounds, getMiddle(mark));
  }

  function activate(row: Row | undefined) {
    const match = findTarget(row?.element);
    if (!row?.action || !match) return;
    if (row.item) {
      // Closed first, so that a listener which moves the focus has the last word.
      close();
      onChoose(match, row.item);
    } else if (row.action === 'open') {
      chosen = row.element;
      follow(chosen);
      render(({ item }) => !!item);
    } else {
      chosen = undefined;
      render((each) => each.element === row.element);
    }
  }

  function onKey(event: KeyboardEvent) {
    const { key } = event;
    const row = rows[current];
    if (event.ctrlKey || event.metaKey || event.altKey || isComposing(event)) return;
    const step = computeStep(key, current, rows.length);
    if (step !== undefined) goTo(step);
    else if (key === 'Escape' || key === 'Tab') close();
    else if (key === 'Enter' || key === ' ') activate(event.repeat ? undefined : row);
    else if (key === 'ArrowRight') activate(row?.action === 'open' ? row : undefined);
    else if (key === 'ArrowLeft') activate(rows.find(({ action }) => action === 'back'));
    else return;
    event.preventDefault();
  }

  function onEvent(event: Event, target: Element) {
    const index = buttons.indexOf(target.closest('button') as HTMLButtonElement);
    if (event.type === 'keydown' || event.type === 'pointermove') {
      popup.box.toggleAttribute('data-pointer', event.type !== 'keydown');
    }
    if (event.type === 'keydown') onKey(event as KeyboardEvent);
    else if (event.type === 'pointermove' && index !== current) goTo(index, false);
    else if (['mousedown', 'click', 'contextmenu'].includes(event.type)) event.preventDefault();
    if (event.type === 'click') activate(rows[index]);
  }

  render(() => true);
  // Taking the focus can hide the element, as in a dropdown that shows on `:focus-within`.
  let hiddenByUs = element.checkVisibility?.({ visibilityProperty: true }) === false;

  return {
    close,
    update(shown, matches) {
      const latest = targets
        .flatMap((target) => matches.get(target.element) ?? [])
        .filter(({ highlight }) => highlight.menu);
      const changed = targets.some((target, index) => !isSameMatch(target, latest[index]));
      targets = latest;
      // A decorator sends the same menu on every render, and that must not disturb a click.
      if (changed && targets.length && summarise(getRows()) !== summarise(rows)) {
        render((_, index) => index === current);
      }
      const mark = shown.find(({ match }) => match.element === element);
      const anyShown = mark || shown.some(({ match }) => findTarget(match.element));
      // Moving the pointer into the menu can hide the element too, if it shows only on `:hover`.
      hiddenByUs ||=
        !anyShown &&
        !!popup.box.querySelector(':hover') &&
        !element.checkVisibility({ visibilityProperty: true, opacityProperty: true });
      if (!targets.length || !(anyShown || hiddenByUs)) return close();
      visible = shown;
      if (mark) {
        anchor = moveAnchor(anchor, bounds, mark.bounds);
        bounds = mark.bounds;
      }
      place();
    },
  };
}
