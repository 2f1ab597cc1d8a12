import type { Point, Rect } from '../../overlay/geometry/shapes.ts';
import type { Look } from '../store/types.ts';
import { computeSharedCut, UNCUT } from './compute-shared-cut.ts';
import { snap } from './device-pixels.ts';
import type { Mark } from './get-marks.ts';
import { MarkBox } from './mark-box.ts';

export interface Painter {
  /** Shows exactly these marks. Returns whether anything was written. */
  paint(marks: Mark[]): boolean;
  /** Gives the hover or focus styles to the marks of these elements, and to no others. */
  setState(state: 'hover' | 'focus', elements: Element[]): void;
}

/** A scroll changes the number of marks by a few, and adding or removing a node costs a layout. */
const MAX_SPARE = 16;

const toClip = ({ top, right, bottom, left }: Rect) =>
  `rect(${top}px, ${right}px, ${bottom}px, ${left}px)`;

function appendPart(parent: HTMLElement, name: string): HTMLElement {
  const part = parent.appendChild(document.createElement('div'));
  part.setAttribute(name, '');
  return part;
}

/** Draws marks into `parent`. A node stays with its element, and is passed on when that leaves. */
export function createPainter(parent: HTMLElement, getClass: (look: Look) => string): Painter {
  const drawn = new Map<Element, MarkBox[]>();
  const spare: MarkBox[] = [];
  const states = { hover: new Set<Element>(), focus: new Set<Element>() };
  const cutter = appendPart(parent, 'data-cut');
  const group = appendPart(cutter, 'data-boxes');
  let shift: Point = { x: 0, y: 0 };
  let clip = '';

  /** A scroll moves most marks alike. Moving their parent along spares a write for each. */
  function shiftAlong(marks: Mark[], ratio: number): boolean {
    const kept = marks.filter(({ match }) => drawn.has(match.element));
    const sample = kept[Math.floor(kept.length / 2)];
    const last = sample && drawn.get(sample.match.element)?.[0]?.place;
    const matrix = sample?.pieces[0]?.matrix;
    if (!last || !matrix) return false;
    const next = { x: snap(matrix.e - last.x, ratio), y: snap(matrix.f - last.y, ratio) };
    if (next.x === shift.x && next.y === shift.y) return false;
    shift = next;
    group.style.transform = `translate(${shift.x}px, ${shift.y}px)`;
    return true;
  }

  function cutAll(next: string): boolean {
    if (next === clip) return false;
    clip = next;
    cutter.style.setProperty('clip', clip);
    return true;
  }

  /** Makes spares of the boxes that these marks have no use for. */
  function releaseBoxes(marks: Mark[]) {
    const needed = new Map<Element, number>();
    for (const { match, pieces } of marks) needed.set(match.element, pieces.length);
    drawn.forEach((boxes, element) => {
      const count = needed.get(element) ?? 0;
      if (boxes.length > count) spare.push(...boxes.splice(count));
      if (!count) drawn.delete(element);
    });
  }

  function takeBox(element: Element): MarkBox {
    const box = spare.pop() ?? new MarkBox();
    if (!box.node.parentNode) group.append(box.node);
    box.setState('hover', states.hover.has(element));
    box.setState('focus', states.focus.has(element));
    return box;
  }

  return {
    paint(marks) {
      const ratio = devicePixelRatio;
      const cut = computeSharedCut(
        marks.flatMap(({ pieces }) => pieces),
        ratio,
      );
      let wrote = shiftAlong(marks, ratio);
      if (cutAll(toClip(cut ?? UNCUT))) wrote = true;
      const canvas = { shift, ratio, isCut: !!cut, getClass };
      releaseBoxes(marks);
      for (const { match, pieces } of marks) {
        const boxes = drawn.get(match.element) ?? [];
        drawn.set(match.element, boxes);
        pieces.forEach((piece, index) => {
          boxes[index] ??= takeBox(match.element);
          if (boxes[index].show(piece, match, canvas)) wrote = true;
        });
      }
      for (const box of spare) if (box.blank()) wrote = true;
      for (const { node } of spare.splice(MAX_SPARE)) node.remove();
      return wrote;
    },
    setState(state, elements) {
      const affected = [...states[state], ...elements];
      states[state] = new Set(elements);
      for (const element of affected) {
        for (const box of drawn.get(element) ?? []) box.setState(state, states[state].has(element));
      }
    },
  };
}
