// Written by hand, because CSS needs what polygon libraries do not give: shapes come with either
// fill rule, and the result has to be one ring for `polygon()`, where they return rings and holes.
import { EPSILON, type Point } from '../../overlay/geometry/shapes.ts';

/** Closed lines that may cross and hold each other, and the rule that says what is inside them. */
export interface Area {
  rings: Point[][];
  /** @default false, which is the nonzero rule */
  evenOdd?: boolean;
}

/** A side of a ring that is not level. */
interface Line {
  top: Point;
  bottom: Point;
  slope: number;
  /** 1 where the ring runs down, and -1 where it runs up. */
  turn: number;
  /** The index of the area that it belongs to. */
  area: number;
}

/** What is inside between two lines. */
type Span = [left: Line, right: Line];

/** Spans that stand on each other: the lowest, and the left and right sides of them all. */
interface Strip {
  span?: Span;
  sides: [Point[], Point[]];
}

const xAt = ({ top, slope }: Line, y: number) => top.x + (y - top.y) * slope;

const computeLines = ({ rings }: Area, area: number): Line[] =>
  rings.flatMap((ring) =>
    ring.flatMap((to, index) => {
      const from = ring.at(index - 1) as Point;
      const [top, bottom] = from.y < to.y ? [from, to] : [to, from];
      const slope = (to.x - from.x) / (to.y - from.y);
      const turn = Math.sign(to.y - from.y);
      return Number.isFinite(slope) ? { top, bottom, slope, turn, area } : [];
    }),
  );

/** The spans that are in at least `need` areas, between lines that are sorted from the left. */
function computeSpans(lines: Line[], areas: Area[], need: number): Span[] {
  const turns = areas.map(() => 0);
  const spans: Span[] = [];
  let left: Line | undefined;
  let count = 0;
  for (const line of lines) {
    const before = turns[line.area] as number;
    const after = areas[line.area]?.evenOdd ? 1 - before : before + line.turn;
    turns[line.area] = after;
    // A point is inside an area while the turns to its left do not add up to zero.
    if (before === 0 && after !== 0) count++;
    if (before !== 0 && after === 0) count--;
    if (count >= need) left ??= line;
    else if (left) {
      spans.push([left, line]);
      left = undefined;
    }
  }
  return spans;
}

/** Adds a span, from one height to another, to the bottom of a strip. */
function extend(strip: Strip, span: Span, from: number, to: number) {
  span.forEach((line, index) => {
    const side = strip.sides[index] as Point[];
    const x = xAt(line, from);
    if (strip.span?.[index] === line) side.pop();
    else if (Math.abs(x - (side.at(-1)?.x ?? Infinity)) > EPSILON) side.push({ x, y: from });
    side.push({ x: xAt(line, to), y: to });
  });
  strip.span = span;
}

/** The next height below `y` at which one of these sorted lines ends, or crosses its neighbour. */
function computeBandEnd(lines: Line[], y: number): number {
  let end = Infinity;
  lines.forEach((line, index) => {
    end = Math.min(end, line.bottom.y);
    const next = lines[index + 1];
    if (!next) return;
    const crossing = y + (xAt(next, y) - xAt(line, y)) / (line.slope - next.slope);
    if (crossing > y + EPSILON) end = Math.min(end, crossing);
  });
  return end;
}

/** Removes and returns the strip that a span stands under, at the height `y`. */
function takeStripAbove(strips: Strip[], [left, right]: Span, y: number): Strip | undefined {
  const index = strips.findIndex(
    ({ span }) => span && xAt(span[0], y) < xAt(right, y) && xAt(left, y) < xAt(span[1], y),
  );
  return index < 0 ? undefined : strips.splice(index, 1)[0];
}

/** One ring that goes round each strip, and then back through their starts to the first. */
function joinStrips(strips: Strip[]): Point[] {
  const rings = strips.map(({ sides: [left, right] }) => [...right, ...left.reverse()]);
  const starts = rings.map(([start]) => start as Point);
  return [...rings.flatMap((ring) => [...ring, ring[0] as Point]), ...starts.reverse()];
}

/**
 * What lies in at least `need` of the areas: 1 gives their union, and their number what they share.
 * The result is one polygon that never overlaps itself, so both fill rules read it alike. Its
 * parts are joined by lines of no width.
 */
export function combineAreas(areas: Area[], need = 1): Point[] {
  const waiting = areas.flatMap(computeLines).sort((a, b) => b.top.y - a.top.y);
  const strips: Strip[] = [];
  let open: Strip[] = [];
  let lines: Line[] = [];
  let y = -Infinity;
  const getNextStart = () => waiting.at(-1)?.top.y ?? Infinity;
  // Sweeps down in bands, within which no line starts, ends or crosses another.
  while (waiting.length || lines.length) {
    while (getNextStart() <= y) lines.push(waiting.pop() as Line);
    lines.sort((a, b) => xAt(a, y + EPSILON) - xAt(b, y + EPSILON));
    const end = Math.min(getNextStart(), computeBandEnd(lines, y));
    const middle = (y + end) / 2;
    const above = open;
    open = [];
    for (const span of computeSpans(lines, areas, need)) {
      const [left, right] = span;
      if (xAt(right, middle) - xAt(left, middle) < EPSILON) continue;
      let strip = takeStripAbove(above, span, y);
      if (!strip) {
        strip = { sides: [[], []] };
        strips.push(strip);
      }
      extend(strip, span, y, end);
      open.push(strip);
    }
    y = end;
    lines = lines.filter(({ bottom }) => bottom.y > y);
  }
  return joinStrips(strips);
}
