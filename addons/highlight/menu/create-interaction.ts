import { isTyping } from '../../api/keyboard.ts';
import { acquireLayer } from '../../overlay/acquire-layer.ts';
import { computeArea, type Point } from '../../overlay/geometry/shapes.ts';
import { getEventPoint } from '../../overlay/iframes/iframe-space.ts';
import { getFocusedInPage, getPageLineage } from '../../overlay/iframes/iframe-tree.ts';
import { listenInPage } from '../../overlay/iframes/listen-in-page.ts';
import type { Root } from '../../overlay/watch-roots.ts';
import { pieceContains } from '../marks/compute-piece.ts';
import type { Painter } from '../marks/create-painter.ts';
import type { Mark } from '../marks/get-marks.ts';
import type { Match } from '../store/types.ts';
import { createNode } from './create-node.ts';
import { areAllCovered } from './is-covered.ts';
import { MENU_CSS } from './menu-css.ts';
import { type Menu, openMenu } from './open-menu.ts';
import type { OnChoose } from './types.ts';
import { isOnOwnUi, watchPresses } from './watch-presses.ts';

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
function bySize(a: Mark, b: Mark): number {
  const difference = computeArea(a.bounds) - computeArea(b.bounds);
  if (difference) return difference;
  if (toElement(a).contains(toElement(b))) return 1;
  return toElement(b).contains(toElement(a)) ? -1 : 0;
}

/** A modal dialog in an iframe makes only that iframe inert. */
const hasOwnModal = (root: Root) =>
  (root.ownerDocument ?? root) === document && !!root.querySelector('dialog:modal');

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
    return found.length > 0 && areAllCovered(found.map(toElement), point);
  }

  const openableAt = (point: Point) => (areCovered(point) ? [] : menusAt(point));

  function liftRim(event: PointerEvent) {
    const [target] = event.composedPath() as HTMLElement[];
    const rim = target?.matches?.('[data-rim]') ? target : liftedRim;
    if (!rim) return;
    if (liftedRim && liftedRim !== rim) liftedRim.inert = false;
    rim.inert = areCovered(getEventPoint(event));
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
      modal: !!document.fullscreenElement || getRoots().some(hasOwnModal),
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
    const around = new Set(getPageLineage(getFocusedInPage()));
    const own = marks.filter((mark) => hasMenu(mark) && around.has(toElement(mark)));
    if (!own.length && isTyping(event)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (own.length) open(own.sort(bySize));
    else openAll();
  }

  function onPointer(event: PointerEvent) {
    const gone = event.type === 'pointerout' && !event.relatedTarget;
    pointer = gone || isOnOwnUi(event) ? undefined : getEventPoint(event);
    liftRim(event);
    showStates();
  }

  const teardowns = [
    listenInPage(['pointermove', 'pointerover', 'pointerout'], onPointer),
    listenInPage(['keydown'], onKey, { passive: false }),
    // The menu key asks for the browser's own menu as it is released.
    listenInPage<MouseEvent>(['contextmenu'], (event) => menu && event.preventDefault(), {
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
