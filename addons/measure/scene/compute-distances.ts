import type { Rect } from '../../overlay/geometry/shapes.ts';
import { computeSpan, type Span } from '../model/sides.ts';
import type { Segment } from './scene.ts';

export interface Distance {
  length: number;
  ruler: Segment;
  /** Extends an edge of the other box to the ruler, where the ruler does not meet that box. */
  guide?: Segment;
}

/** Edges this close count as touching. */
const TOUCH = 0.005;

const computeMid = ({ start, end }: Span) => (start + end) / 2;

function computeAxis(pinned: Rect, other: Rect, from: 'left' | 'top'): Distance[] {
  const across = from === 'left' ? 'top' : 'left';
  const toPoint = (along: number, at: number) =>
    from === 'left' ? { x: along, y: at } : { x: at, y: along };
  const [a, b] = [computeSpan(pinned, from), computeSpan(other, from)];
  const [crossA, crossB] = [computeSpan(pinned, across), computeSpan(other, across)];
  const shared = {
    start: Math.max(crossA.start, crossB.start),
    end: Math.min(crossA.end, crossB.end),
  };
  const face = shared.end > shared.start - TOUCH;
  const at = computeMid(face ? shared : crossA);
  const measure = (start: number, end: number): Distance => ({
    length: Math.abs(end - start),
    ruler: [toPoint(start, at), toPoint(end, at)],
  });
  const areApart = (p: Span, q: Span) => q.start > p.end - TOUCH || p.start > q.end - TOUCH;
  const holds = (p: Rect, q: Rect) =>
    Math.max(p.left - q.left, p.top - q.top, q.right - p.right, q.bottom - p.bottom) < TOUCH;
  const areNested = holds(pinned, other) || holds(other, pinned);

  if (!areNested && areApart(a, b)) {
    const [start, end] = b.start > a.end - TOUCH ? [a.end, b.start] : [a.start, b.end];
    if (face) return [measure(start, end)];
    const nearest = at < crossB.start ? crossB.start : crossB.end;
    return [{ ...measure(start, end), guide: [toPoint(end, at), toPoint(end, nearest)] }];
  }
  if (!areNested && areApart(crossA, crossB)) return [];
  return [measure(a.start, b.start), measure(a.end, b.end)].filter(({ length }) => length > TOUCH);
}

/**
 * The distances between two boxes. Boxes that are apart get the space between them, on each axis
 * that has any. Boxes that overlap or nest get the offset between each pair of like edges.
 */
export const computeDistances = (pinned: Rect, other: Rect): Distance[] => [
  ...computeAxis(pinned, other, 'left'),
  ...computeAxis(pinned, other, 'top'),
];
