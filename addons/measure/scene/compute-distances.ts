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

const isAfter = (span: Span, before: Span) => span.start > before.end - TOUCH;
const areApart = (a: Span, b: Span) => isAfter(a, b) || isAfter(b, a);

const holds = (outer: Rect, inner: Rect) =>
  outer.left - inner.left < TOUCH &&
  outer.top - inner.top < TOUCH &&
  inner.right - outer.right < TOUCH &&
  inner.bottom - outer.bottom < TOUCH;

/** The distances along one axis: the horizontal one from `left`, or the vertical one from `top`. */
function computeAxis(pinned: Rect, other: Rect, from: 'left' | 'top'): Distance[] {
  const across = from === 'left' ? 'top' : 'left';
  const toPoint = (along: number, at: number) =>
    from === 'left' ? { x: along, y: at } : { x: at, y: along };
  const [pinnedAlong, otherAlong] = [computeSpan(pinned, from), computeSpan(other, from)];
  const [pinnedAcross, otherAcross] = [computeSpan(pinned, across), computeSpan(other, across)];
  const shared = {
    start: Math.max(pinnedAcross.start, otherAcross.start),
    end: Math.min(pinnedAcross.end, otherAcross.end),
  };
  const faceEachOther = shared.end > shared.start - TOUCH;
  const at = computeMid(faceEachOther ? shared : pinnedAcross);
  const measure = (start: number, end: number): Distance => ({
    length: Math.abs(end - start),
    ruler: [toPoint(start, at), toPoint(end, at)],
  });
  const areNested = holds(pinned, other) || holds(other, pinned);

  if (!areNested && areApart(pinnedAlong, otherAlong)) {
    const [start, end] = isAfter(otherAlong, pinnedAlong)
      ? [pinnedAlong.end, otherAlong.start]
      : [pinnedAlong.start, otherAlong.end];
    if (faceEachOther) return [measure(start, end)];
    const nearest = at < otherAcross.start ? otherAcross.start : otherAcross.end;
    return [{ ...measure(start, end), guide: [toPoint(end, at), toPoint(end, nearest)] }];
  }
  if (!areNested && areApart(pinnedAcross, otherAcross)) return [];
  return [
    measure(pinnedAlong.start, otherAlong.start),
    measure(pinnedAlong.end, otherAlong.end),
  ].filter(({ length }) => length > TOUCH);
}

/**
 * The distances between two boxes. Boxes that are apart get the space between them, on each axis
 * that has any. Boxes that overlap or nest get the offset between each pair of like edges.
 */
export const computeDistances = (pinned: Rect, other: Rect): Distance[] => [
  ...computeAxis(pinned, other, 'left'),
  ...computeAxis(pinned, other, 'top'),
];
