import { computeDistance, interpolate, type Point } from '../../overlay/geometry/shapes.ts';
import { parseSvgPath } from './parse-svg-path.ts';

/** How far a straight line may stray from its curve, in pixels of the screen. */
const TOLERANCE = 0.2;
const MAX_STEPS = 200;
/** Before its end point, an arc has two radii, an angle and two flags. */
const ARC_SETTINGS = 5;
/** One chord strays from a cubic curve by at most this many times the curve's largest bend. */
const ERROR_PER_BEND = 1.5;

/** Points along a curve, without its start. A chord's error falls with the square of their number. */
function sample(error: number, at: (share: number) => Point): Point[] {
  const length = Math.min(MAX_STEPS, Math.ceil(Math.sqrt(error / TOLERANCE))) || 1;
  return Array.from({ length }, (_, step) => at((step + 1) / length));
}

/** The point at a share of a Bézier curve, by de Casteljau's algorithm. */
function computeCurvePoint(points: Point[], share: number): Point {
  if (points.length === 1) return points[0] as Point;
  const between = points.slice(1).map((next, i) => interpolate(points[i] as Point, next, share));
  return computeCurvePoint(between, share);
}

function flattenCurve(points: Point[], scale: number): Point[] {
  // How far each control point is from the middle between its neighbours.
  const bends = points.slice(2).map((next, index) => {
    const middle = interpolate(points[index] as Point, next, 0.5);
    return computeDistance(middle, points[index + 1] as Point);
  });
  const error = ERROR_PER_BEND * Math.max(...bends) * scale;
  return sample(error, (share) => computeCurvePoint(points, share));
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
  // One chord strays from an arc by about its radius times the square of its angle, over 8.
  const error = (Math.max(rx, ry) * grow * scale * sweep ** 2) / 8;
  return sample(error, (share) => {
    const u = (Math.cos(start + sweep * share) - Math.cos(start)) * rx * grow;
    const v = (Math.sin(start + sweep * share) - Math.sin(start)) * ry * grow;
    return { x: from.x + cos * u - sin * v, y: from.y + sin * u + cos * v };
  });
}

/** A polygon for each subpath of SVG path data. `scale` is the size of one unit on the screen. */
export function flattenPath(data: string, scale: number): Point[][] {
  const zero = { x: 0, y: 0 };
  let ring: Point[] = [];
  const rings = [ring];
  let from = zero;
  let last: Point[] = [];
  for (const [name, numbers] of parseSvgPath(data)) {
    const kind = name.toUpperCase();
    const origin = name === kind ? zero : from;
    const pairs = kind === 'A' ? numbers.slice(ARC_SETTINGS) : numbers;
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
      points.unshift(interpolate(control ?? from, from, 2));
    }
    if (kind === 'M' || kind === 'Z') {
      ring = [to];
      rings.push(ring);
    } else if (kind === 'A') {
      ring.push(...flattenArc(from, to, numbers, scale));
    } else if (points.length > 1) {
      ring.push(...flattenCurve([from, ...points], scale));
    } else {
      ring.push(to);
    }
    from = to;
    last = points;
  }
  return rings;
}
