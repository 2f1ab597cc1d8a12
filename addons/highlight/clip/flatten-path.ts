import type { Point } from '../../overlay/geometry/shapes.ts';

/** How far a straight line may stray from its curve, in pixels of the screen. */
const TOLERANCE = 0.2;
const MAX_STEPS = 200;
const NUMBER = /[+-]?(\d*\.)?\d+(e[+-]?\d+)?/gi;
const ARC_LENGTH = 7;
/** Where the flags are among an arc's numbers. */
const ARC_FLAGS = [3, 4];
const ARITY: Record<string, number> = {
  M: 2,
  L: 2,
  H: 1,
  V: 1,
  C: 6,
  S: 4,
  Q: 4,
  T: 2,
  A: ARC_LENGTH,
};

/** Points along a curve, without its start. A chord's error falls with the square of their number. */
function sample(error: number, at: (share: number) => Point): Point[] {
  const length = Math.min(MAX_STEPS, Math.ceil(Math.sqrt(error / TOLERANCE))) || 1;
  return Array.from({ length }, (_, step) => at((step + 1) / length));
}

const mix = (a: Point, b: Point, share: number): Point => ({
  x: a.x + (b.x - a.x) * share,
  y: a.y + (b.y - a.y) * share,
});

function flattenCurve(points: Point[], scale: number): Point[] {
  const bends = points.slice(2).map((next, index) => {
    const [middle, control] = [mix(points[index] as Point, next, 0.5), points[index + 1] as Point];
    return Math.hypot(middle.x - control.x, middle.y - control.y);
  });
  return sample(1.5 * Math.max(...bends) * scale, (share) => {
    let rest = points;
    while (rest.length > 1) {
      const last = rest;
      rest = last.slice(1).map((next, index) => mix(last[index] as Point, next, share));
    }
    return rest[0] as Point;
  });
}

function flattenArc(from: Point, to: Point, numbers: number[], scale: number): Point[] {
  const [across = 0, down = 0, degrees = 0, large, clockwise] = numbers;
  const [rx, ry] = [Math.abs(across), Math.abs(down)];
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  // The chord, in the space where the ellipse is a circle of radius 1.
  const x = (cos * (to.x - from.x) + sin * (to.y - from.y)) / rx;
  const y = (cos * (to.y - from.y) - sin * (to.x - from.x)) / ry;
  const half = Math.hypot(x, y) / 2;
  if (!half || !Number.isFinite(half)) return [to];
  // Radii that are too small grow until the arc reaches its end.
  const grow = Math.max(1, half);
  const small = 2 * Math.asin(half / grow);
  const sweep = (large ? 2 * Math.PI - small : small) * (clockwise ? 1 : -1);
  const start = Math.atan2(y, x) - sweep / 2 - (Math.sign(sweep) * Math.PI) / 2;
  return sample((Math.max(rx, ry) * grow * scale * sweep ** 2) / 8, (share) => {
    const u = (Math.cos(start + sweep * share) - Math.cos(start)) * rx * grow;
    const v = (Math.sin(start + sweep * share) - Math.sin(start)) * ry * grow;
    return { x: from.x + cos * u - sin * v, y: from.y + sin * u + cos * v };
  });
}

/** An arc's two flags are one digit each, and minified data puts nothing after them: `0 0180 0`. */
function parseNumbers(text: string, isArc: boolean): number[] {
  const numbers: number[] = [];
  for (let word of text.match(NUMBER) ?? []) {
    while (isArc && word && ARC_FLAGS.includes(numbers.length % ARC_LENGTH)) {
      numbers.push(Number(word[0]));
      word = word.slice(1);
    }
    if (word) numbers.push(Number(word));
  }
  return numbers;
}

/** Each command with its own numbers. Further pairs after a move are lines. */
function* parseCommands(data: string): Generator<[name: string, numbers: number[]]> {
  for (const [, name = '', text = ''] of data.matchAll(/([a-df-z])([^a-df-z]*)/gi)) {
    const numbers = parseNumbers(text, name.toUpperCase() === 'A');
    const arity = ARITY[name.toUpperCase()];
    if (!arity) yield ['Z', []];
    for (let at = 0; arity && at + arity <= numbers.length; at += arity) {
      yield [at ? name.replace('M', 'L').replace('m', 'l') : name, numbers.slice(at, at + arity)];
    }
  }
}

/** A polygon for each subpath of SVG path data. `scale` is the size of one unit on the screen. */
export function flattenPath(data: string, scale: number): Point[][] {
  const zero = { x: 0, y: 0 };
  let ring: Point[] = [];
  const rings = [ring];
  let from = zero;
  let last: Point[] = [];
  for (const [name, numbers] of parseCommands(data)) {
    const kind = name.toUpperCase();
    const origin = name === kind ? zero : from;
    const pairs = kind === 'A' ? numbers.slice(5) : numbers;
    const points: Point[] = [];
    for (let at = 0; at < pairs.length; at += 2) {
      points.push({ x: origin.x + (pairs[at] ?? 0), y: origin.y + (pairs[at + 1] ?? 0) });
    }
    let to = points.at(-1) ?? ring[0] ?? zero;
    if (kind === 'H') to = { x: to.x, y: from.y };
    if (kind === 'V') to = { x: from.x, y: origin.y + (pairs[0] ?? 0) };
    if (kind === 'S' || kind === 'T') {
      // A smooth curve mirrors the last control point of a curve of its own degree.
      const control = last.length === points.length + 1 ? last.at(-2) : undefined;
      points.unshift(mix(control ?? from, from, 2));
    }
    if (kind === 'M' || kind === 'Z') {
      ring = [to];
      rings.push(ring);
    } else if (kind === 'A') ring.push(...flattenArc(from, to, numbers, scale));
    else ring.push(...(points.length > 1 ? flattenCurve([from, ...points], scale) : [to]));
    from = to;
    last = points;
  }
  return rings;
}
