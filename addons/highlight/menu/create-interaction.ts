import { getFocused } from '../../api/get-focused.ts';
import { isTyping } from '../../api/keyboard.ts';
import { acquireLayer } from '../../overlay/acquire-layer.ts';
import { getLineage } from '../../overlay/geometry/flat-tree.ts';
import type { Point } from '../../overlay/geometry/shapes.ts';
import { listenTo } from '../../overlay/listen-to.ts';
import type { Root } from '../../overlay/watch-roots.ts';
import { computeArea, pieceContains } from '../marks/compute-piece.ts';
import type { Painter } from '../marks/create-painter.ts';
import type { Mark } from '../marks/get-marks.ts';
import type { Match } from '../store/types.ts';
import { createNode } from './create-node.ts';
import { getStack, isCovered } from './is-covered.ts';
import { MENU_CSS } from './menu-css.ts';
import { type Menu, openMenu } from './open-menu.ts';
import type { OnChoose } from './types.ts';
import { getPoint, isOnOwnUi, watchPresses } from './watch-presses.ts';

export interface InteractionOptions {
  painter: Painter;
  onChoose: OnChoose;
  getRoots(): Root[];
}

export interface Interaction {
  /** Call after each paint. */
  update(marks: Mark[], matches: Map<Element, Match>): void;
  stop(): void;
}

const hasMenu = ({ match }: Mark) => !!match.highlight.menu;
const toElement = ({ match }: Mark) => match.element;

/** Smallest first. Of two with one size, the inner is the likelier aim. */
const bySize = (a: Mark, b: Mark) =>
  computeArea(a.bounds) - computeArea(b.bounds) ||
  +toElement(a).contains(toElement(b)) - +toElement(b).contains(toElement(a));

const isMenuKey = ({ key, shiftKey }: KeyboardEvent) =>
  key === 'ContextMenu' || (key === 'F10' && shiftKey);

/** The layer for menus, with the tab stop that opens one. It shows only while it has the focus. */
function createMenuLayer(onOpen: () => void) {
  const layer = acquireLayer({ name: 'highlight-menu', order: 2, css: MENU_CSS });
  const opener = createNode(
    'button',
    { type: 'button', class: 'pk-theme pk-menu-opener', 'aria-haspopup': 'menu' },
    ['Highlighted elements'],
  );
  opener.style.colorScheme = 'light dark';
  opener.addEventListener('click', onOpen);
  layer.element.append(opener);
  return layer;
}

/** Hover styles for all marks, and the ways to open the menu of those that have one. */
export function createInteraction({
  painter,
  onChoose,
  getRoots,
}: InteractionOptions): Interaction {
  let marks: Mark[] = [];
  let pointer: Point | undefined;
  let layer: ReturnType<typeof createMenuLayer> | undefined;
  let menu: Menu | undefined;
  let current: Element[] = [];
  /** A frame's rim that lets the pointer through to what covers the frame. */
  let liftedRim: HTMLElement | undefined;

  const marksAt = (point: Point, among: Mark[]) =>
    among.filter(({ pieces }) => pieces.some((piece) => pieceContains(piece, point)));
  const menusAt = (point: Point) => marksAt(point, marks.filter(hasMenu)).sort(bySize);

  /** Whether there are menus at a point, but only of elements that the page covers there. */
  function areCovered(point: Point): boolean {
    const found = menusAt(point);
    const stack = found.length ? getStack(point) : [];
    return found.length > 0 && found.every((mark) => isCovered(mark, point, stack));
  }

  const openableAt = (point: Point) => (areCovered(point) ? [] : menusAt(point));

  function liftRim(event: PointerEvent) {
    const [target] = event.composedPath() as HTMLElement[];
    const rim = target?.matches?.('[data-rim]') ? target : liftedRim;
    if (!rim) return;
    if (liftedRim && liftedRim !== rim) liftedRim.inert = false;
    rim.inert = areCovered(getPoint(event));
    liftedRim = rim.inert ? rim : undefined;
  }

  function showStates() {
    const hoverable = marks.filter(({ match }) => match.highlight.look.hoverStyles.length);
    const hovered = pointer ? marksAt(pointer, hoverable).map(toElement) : [];
    painter.setState('hover', menu ? current : hovered);
    painter.setState('focus', current);
  }

  function open([first, ...rest]: Mark[], point?: Point) {
    menu?.close();
    if (!first || !layer) return;
    menu = openMenu({
      layer,
      marks: [first, ...rest],
      point,
      modal:
        !!document.fullscreenElement ||
        getRoots().some((root) => root.querySelector('dialog:modal')),
      onChoose,
      onCurrent(element) {
        current = [element];
        showStates();
      },
      onClose() {
        menu = undefined;
        current = [];
        showStates();
      },
    });
    showStates();
  }

  /** Lists every mark on the screen, in reading order. */
  function openAll() {
    open(
      marks
        .filter(hasMenu)
        .sort((a, b) => a.bounds.top - b.bounds.top || a.bounds.left - b.bounds.left),
    );
  }

  function onKey(event: KeyboardEvent) {
    if (menu || !isMenuKey(event) || !marks.some(hasMenu)) return;
    const around = new Set(getLineage(getFocused()));
    const own = marks.filter((mark) => hasMenu(mark) && around.has(toElement(mark)));
    if (!own.length && isTyping(event)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (own.length) open(own.sort(bySize));
    else openAll();
  }

  function onPointer(event: PointerEvent) {
    const gone = event.type === 'pointerout' && !event.relatedTarget;
    pointer = gone || isOnOwnUi(event) ? undefined : getPoint(event);
    liftRim(event);
    showStates();
  }

  const teardowns = [
    listenTo(window, ['pointermove', 'pointerover', 'pointerout'], onPointer),
    listenTo(window, ['keydown'], onKey, { passive: false }),
    // The menu key asks for the browser's own menu as it is released.
    listenTo<MouseEvent>(window, ['contextmenu'], (event) => menu && event.preventDefault(), {
      passive: false,
    }),
    watchPresses(
      (point) => openableAt(point).length > 0,
      (point) => open(openableAt(point), point),
    ),
  ];

  return {
    update(latest, matches) {
      marks = latest;
      menu?.update(marks, matches);
      if (menu || marks.some(hasMenu)) layer ??= createMenuLayer(openAll);
      else {
        layer?.release();
        layer = undefined;
      }
      showStates();
    },
    stop() {
      menu?.close();
      layer?.release();
      for (const teardown of teardowns) teardown();
    },
  };
}
