import { computeBounds, computeCenter, type Point } from '../../overlay/geometry/shapes.ts';
import type { Look, Match } from '../store/types.ts';
import type { Piece } from './compute-piece.ts';
import type { Mark } from './get-marks.ts';

/**
 * The outer node holds the geometry and the inner one the user's styles, so that those may use
 * `transform` or `clip-path` themselves. Nothing in them can move a mark or make it take the pointer.
 */
export const MARK_CSS = `
[data-boxes] { position: absolute; inset: 0; will-change: transform; }
[data-box] { position: absolute; contain: size layout; transform-origin: 0 0; }
[data-box] > * {
  display: block;
  position: static !important; box-sizing: border-box !important;
  width: 100% !important; height: 100% !important; margin: 0 !important; padding: 0 !important;
  min-width: 0 !important; min-height: 0 !important;
  max-width: none !important; max-height: none !important;
  pointer-events: none !important;
  forced-color-adjust: none;
}
:where([data-round] > *) { border-radius: inherit; }
[data-inset] > [data-mark] { outline-offset: -2px; }
[data-rim]::after {
  content: ""; position: absolute; inset: 0; pointer-events: auto; cursor: pointer;
  clip-path: polygon(evenodd, 0 0, 100% 0, 100% 100%, 0 100%, 0 0, 14px 14px,
    calc(100% - 14px) 14px, calc(100% - 14px) calc(100% - 14px), 14px calc(100% - 14px), 14px 14px);
}
`;

type Property =
  'left' | 'top' | 'width' | 'height' | 'transform' | 'clipPath' | 'borderRadius' | 'zIndex';

interface Box {
  outer: HTMLElement;
  inner: HTMLElement;
  /** Where it is within its parent. */
  place?: Point;
  /** What was last written, so that a frame writes only what differs. */
  written: Record<string, string | number | boolean | undefined>;
}

export interface Painter {
  /** Shows exactly these marks. Returns whether anything was written. */
  paint(marks: Mark[]): boolean;
  /** Gives the hover or focus styles to the marks of these elements, and to no others. */
  setState(state: 'hover' | 'focus', elements: Element[]): void;
}

function createBox(): Box {
  const outer = document.createElement('div');
  const inner = outer.appendChild(document.createElement('div'));
  outer.setAttribute('data-box', '');
  return { outer, inner, written: {} };
}

/** A scroll changes the number of marks by a few, and adding or removing a node costs a layout. */
const MAX_SPARE = 16;

/** Beyond this, coordinates lose precision. */
const MAX_SHIFT = 50_000;

/** Whole device pixels keep the marks as sharp as their elements. */
const snap = (length: number) =>
  Math.abs(length) < MAX_SHIFT ? Math.round(length * devicePixelRatio) / devicePixelRatio : 0;

/** An upright cut ends on a device pixel, as a scroller's does. One cut in half counts as hidden. */
function computeOutline({ shown = [], matrix: { a, d, e, f } }: Piece): Point[] {
  const bounds = computeBounds(shown);
  const isOnSide = ({ x }: Point) => x === bounds.left || x === bounds.right;
  if (a !== 1 || d !== 1 || shown.length !== 4 || !shown.every(isOnSide)) return shown;
  const center = computeCenter(bounds);
  const toPixel = (at: number, middle: number, origin: number) =>
    Math.round((origin + at + Math.sign(middle - at) * 0.01) * devicePixelRatio) /
      devicePixelRatio -
    origin;
  return shown.map(({ x, y }) => ({ x: toPixel(x, center.x, e), y: toPixel(y, center.y, f) }));
}

const toPolygon = (points: Point[]) =>
  `polygon(${points.map(({ x, y }) => `${x.toFixed(2)}px ${y.toFixed(2)}px`)})`;

const toRadius = (radii: Point[]) =>
  (['x', 'y'] as const).map((axis) => radii.map((each) => `${each[axis]}px`).join(' ')).join(' / ');

/** Draws marks into `parent`. A node stays with its element, and is passed on when that leaves. */
export function createPainter(parent: HTMLElement, getClass: (look: Look) => string): Painter {
  let drawn = new Map<Element, Box[]>();
  let spare: Box[] = [];
  const states = { hover: new Set<Element>(), focus: new Set<Element>() };
  const group = parent.appendChild(document.createElement('div'));
  group.setAttribute('data-boxes', '');
  let shift: Point = { x: 0, y: 0 };
  let wrote = false;

  /** A scroll moves most marks alike. Moving their parent along spares a write for each. */
  function shiftAlong(marks: Mark[]) {
    const kept = marks.filter(({ match }) => drawn.has(match.element));
    const sample = kept[kept.length >> 1];
    const last = sample && drawn.get(sample.match.element)?.[0]?.place;
    const matrix = sample?.pieces[0]?.matrix;
    if (!last || !matrix) return;
    const next = { x: snap(matrix.e - last.x), y: snap(matrix.f - last.y) };
    if (next.x === shift.x && next.y === shift.y) return;
    shift = next;
    group.style.transform = `translate(${shift.x}px, ${shift.y}px)`;
    wrote = true;
  }

  function differs({ written }: Box, key: string, value: Box['written'][string]): boolean {
    if (written[key] === value) return false;
    written[key] = value;
    wrote = true;
    return true;
  }

  function writeStyle(box: Box, key: Property, value: string | number | undefined, unit = '') {
    if (differs(box, key, value)) box.outer.style[key] = value === undefined ? '' : value + unit;
  }

  /** Browsers lay out in steps of 1/64 px or so. Less is noise, and not worth a write. */
  const writeLength = (box: Box, key: Property, length: number) =>
    writeStyle(box, key, Math.round(length * 64) / 64, 'px');

  function writeFlag(box: Box, name: string, on: unknown) {
    if (differs(box, name, on ? true : undefined)) box.outer.toggleAttribute(name, !!on);
  }

  function writeStates(box: Box, element: Element) {
    for (const state of ['hover', 'focus'] as const) {
      const on = states[state].has(element) || undefined;
      if (differs(box, state, on)) box.inner.toggleAttribute(`data-${state}`, !!on);
    }
  }

  function write(box: Box, piece: Piece, { element, highlight }: Match) {
    const { width, height, matrix } = piece;
    const { a, b, c, d, e, f } = matrix;
    // A transform moves a reused box without a layout. It takes whole device pixels alone,
    // because it would blur the rest.
    const place = { x: e - shift.x, y: f - shift.y };
    const [x, y] = [snap(place.x), snap(place.y)];
    box.place = place;
    writeLength(box, 'left', place.x - x);
    writeLength(box, 'top', place.y - y);
    writeLength(box, 'width', width);
    writeLength(box, 'height', height);
    writeStyle(box, 'transform', `matrix(${[a, b, c, d, x, y]})`);
    writeStyle(box, 'clipPath', piece.shown && toPolygon(computeOutline(piece)));
    writeStyle(box, 'borderRadius', piece.radii && toRadius(piece.radii));
    // A small mark lies above a large one that would cover it.
    writeStyle(box, 'zIndex', -Math.round(Math.sqrt(width * height)));
    const name = getClass(highlight.look);
    if (differs(box, 'class', name)) box.inner.className = name;
    if (differs(box, 'id', highlight.id)) box.inner.setAttribute('data-mark', highlight.id);
    writeFlag(box, 'data-inset', piece.inset);
    writeFlag(box, 'data-round', piece.radii);
    // A frame keeps its clicks to itself, so its rim takes them. The rest is left to scroll.
    writeFlag(box, 'data-rim', highlight.menu && /^(iframe|embed|object)$/.test(element.localName));
    writeStates(box, element);
  }

  /** Leaves a box in place with nothing to show. */
  function blank(box: Box) {
    if (differs(box, 'class', '')) box.inner.className = '';
    if (differs(box, 'id', undefined)) box.inner.removeAttribute('data-mark');
    writeFlag(box, 'data-rim', false);
  }

  return {
    paint(marks) {
      wrote = false;
      shiftAlong(marks);
      const next = new Map<Element, Box[]>();
      for (const { match, pieces } of marks) {
        next.set(match.element, drawn.get(match.element)?.splice(0, pieces.length) ?? []);
      }
      spare = spare.concat([...drawn.values()].flat());
      drawn = next;
      for (const { match, pieces } of marks) {
        const boxes = drawn.get(match.element) as Box[];
        pieces.forEach((piece, index) => {
          const box = boxes[index] ?? spare.pop() ?? createBox();
          boxes[index] = box;
          write(box, piece, match);
          if (!box.outer.parentNode) group.append(box.outer);
        });
      }
      for (const box of spare) blank(box);
      for (const { outer } of spare.splice(MAX_SPARE)) outer.remove();
      return wrote;
    },
    setState(state, elements) {
      const affected = [...states[state], ...elements];
      states[state] = new Set(elements);
      for (const element of affected) {
        for (const box of drawn.get(element) ?? []) writeStates(box, element);
      }
    },
  };
}
