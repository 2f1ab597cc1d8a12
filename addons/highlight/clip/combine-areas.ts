import type { Point } from '../../overlay/geometry/shapes.ts';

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
  turn: number;
  area: number;
}

/** What is inside between two lines. */
type Span = [left: Line, right: Line];

/** Spans that stand on each other: the lowest, and the left and right sides of them all. */
interface Strip {
  span?: Span;
  sides: [Point[], Point[]];
}

const TINY = 1e-6;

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
    count += Number(!!after) - Number(!!before);
    if (count >= need) left ??= line;
    else if (left) {
      spans.push([left, line]);
      left = undefined;
    }
  }
  return spans;
}

function extend(strip: Strip, span: Span, from: number, to: number) {
  span.forEach((line, index) => {
    const side = strip.sides[index] as Point[];
    const x = xAt(line, from);
    if (strip.span?.[index] === line) side.pop();
    else if (Math.abs(x - (side.at(-1)?.x ?? Infinity)) > TINY) side.push({ x, y: from });
    side.push({ x: xAt(line, to), y: to });
  });
  strip.span = span;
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
  // Sweeps down in bands, within which no line starts, ends or crosses another.
  while (waiting.length || lines.length) {
    while ((waiting.at(-1)?.top.y ?? Infinity) <= y) lines.push(waiting.pop() as Line);
    lines.sort((a, b) => xAt(a, y + TINY) - xAt(b, y + TINY));
    let end = waiting.at(-1)?.top.y ?? Infinity;
    lines.forEach((line, index) => {
      const next = lines[index + 1] ?? line;
      const crossing = y + (xAt(next, y) - xAt(line, y)) / (line.slope - next.slope);
      end = Math.min(end, line.bottom.y, crossing > y + TINY ? crossing : end);
    });
    const above = open;
    open = [];
    for (const span of computeSpans(lines, areas, need)) {
      const [left, right] = span;
      if (xAt(right, (y + end) / 2) - xAt(left, (y + end) / 2) < TINY) continue;
      const index = above.findIndex(
        ({ span: last = span }) =>
          xAt(last[0], y) < xAt(right, y) && xAt(left, y) < xAt(last[1], y),
      );
      const [strip = { sides: [[], []] } as Strip] = index < 0 ? [] : above.splice(index, 1);
      if (index < 0) strips.push(strip);
      extend(strip, span, y, end);
      open.push(strip);
    }
    y = end;
    lines = lines.filter(({ bottom }) => bottom.y > y);
  }
  const rings = strips.map(({ sides: [left, right] }) => [...right, ...left.reverse()]);
  const starts = rings.map(([start]) => start as Point);
  return [...rings.flatMap((ring) => [...ring, ring[0] as Point]), ...starts.reverse()];
}
