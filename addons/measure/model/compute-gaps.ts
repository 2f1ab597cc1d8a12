import type { Rect } from '../../overlay/geometry/shapes.ts';
import { computeSpan, computeSpanSides, type Side, type Span } from './sides.ts';

/** One direction in which a container lays things out. */
export interface Axis {
  from: Side;
  gap: number;
}

/** Rounding lets neighbours seem this much closer than their gap. */
const SLACK = 1.1;

export const computeLength = ({ start, end }: Span) => end - start;

export const computeCover = (spans: Span[]): Span => ({
  start: Math.min(...spans.map(({ start }) => start)),
  end: Math.max(...spans.map(({ end }) => end)),
});

/** The rectangle that has one span along each axis. */
export const computeRect = (a: Span, aFrom: Side, b: Span, bFrom: Side): Rect =>
  ({ ...computeSpanSides(a, aFrom), ...computeSpanSides(b, bFrom) }) as Rect;

/** The gap between each two neighbours. Where they have more room, it lies in the middle. */
export const computeGapSpans = (spans: Span[], gap: number): Span[] =>
  spans.slice(1).map((next, i) => {
    const middle = ((spans[i] as Span).end + next.start) / 2;
    return { start: middle - gap / 2, end: middle + gap / 2 };
  });

/** How an alignment shares out free room: before the first track, and between each two. */
function distribute(free: number, count: number, alignment: string) {
  const room = Math.max(0, free);
  const shift = alignment.startsWith('safe') ? room : free;
  if (alignment.endsWith('center')) return { before: shift / 2, between: 0 };
  if (alignment.endsWith('end')) return { before: shift, between: 0 };
  if (alignment === 'space-between') return { before: 0, between: room / Math.max(1, count - 1) };
  if (alignment === 'space-around') return { before: room / count / 2, between: room / count };
  if (alignment === 'space-evenly')
    return { before: room / (count + 1), between: room / (count + 1) };
  return { before: 0, between: 0 };
}

/** The length of some tracks with a gap between each two. */
export const computeUsedLength = (sizes: number[], gap: number): number =>
  sizes.reduce((sum, size) => sum + size + gap, -gap);

/** Where tracks of these sizes lie in `area`, under a `justify-content` or `align-content`. */
export function computeTracks(sizes: number[], gap: number, area: Span, alignment: string): Span[] {
  const free = computeLength(area) - computeUsedLength(sizes, gap);
  const { before, between } = distribute(free, sizes.length, alignment);
  let position = area.start + before;
  return sizes.map((size) => {
    const start = position;
    position += size + gap + between;
    return { start, end: start + size };
  });
}

/** Splits flex items into lines: an item starts one when it lies past all of the line before. */
function computeLines(items: Rect[], main: Axis, cross: Axis): Rect[][] {
  const lines: Rect[][] = [];
  let [mainEnd, crossEnd] = [Infinity, -Infinity];
  for (const item of items) {
    const [along, across] = [computeSpan(item, main.from), computeSpan(item, cross.from)];
    const followsOn = along.start > mainEnd + main.gap - SLACK;
    if (!followsOn && across.start > crossEnd + cross.gap - SLACK) lines.push([]);
    lines.at(-1)?.push(item);
    mainEnd = along.end;
    crossEnd = Math.max(crossEnd, across.end);
  }
  return lines;
}

/** Lines that share the container's spare room, as they do unless `align-content` says otherwise. */
function computeStretched(lines: Span[], gap: number, area: Span): Span[] {
  const used = computeUsedLength(lines.map(computeLength), gap);
  const extra = Math.max(0, computeLength(area) - used) / lines.length;
  let start = area.start;
  return lines.map((line, i) => {
    const limit = (lines[i + 1]?.start ?? Infinity) - gap;
    const end = Math.max(line.end, Math.min(start + computeLength(line) + extra, limit));
    const stretched = { start, end };
    start = end + gap;
    return stretched;
  });
}

export interface FlexLayout {
  items: Rect[];
  content: Rect;
  main: Axis;
  cross: Axis;
  wraps: boolean;
  stretches: boolean;
}

/** The gaps between the items of each line, and those between the lines. */
export function computeFlexGaps({ items, content, main, cross, wraps, stretches }: FlexLayout) {
  const lines = wraps ? computeLines(items, main, cross) : [items];
  const area = computeSpan(content, cross.from);
  const covers = lines.map((line) =>
    computeCover(line.map((item) => computeSpan(item, cross.from))),
  );
  const wrapped = stretches ? computeStretched(covers, cross.gap, area) : covers;
  // The one line of a container that does not wrap fills it.
  const extents = wraps ? wrapped : [area];
  return {
    main: lines.flatMap((line, i) => {
      const spans = line.map((item) => computeSpan(item, main.from));
      return computeGapSpans(spans, main.gap).map((gap) =>
        computeRect(gap, main.from, extents[i] as Span, cross.from),
      );
    }),
    cross: computeGapSpans(extents, cross.gap).map((gap) =>
      computeRect(gap, cross.from, computeSpan(content, main.from), main.from),
    ),
  };
}
