import { computeSize, type Rect, type Size } from '../../overlay/geometry/shapes.ts';
import type { Radii, RoundRect } from './compute-clip.ts';
import { computeDiagonal, parseLength, parsePoint, split } from './parse-length.ts';

/** Spreads one to four values over four sides or corners, as CSS does. */
const toFour = ([a, b = a, c = a, d = b]: string[]) => [a, b, c, d];

/** A computed `border-radius`, with radii that would overlap scaled down to fit. */
export function parseRadii(text: string, { width, height }: Size): Radii {
  const [across = '', down = across] = text.split('/');
  const xs = toFour(split(across)).map((each) => parseLength(each, width));
  const ys = toFour(split(down)).map((each) => parseLength(each, height));
  /** The share of two neighbouring radii that fits along their side. */
  const computeFit = (side: number, one = 0, other = 0) => (one + other ? side / (one + other) : 1);
  const fit = Math.min(
    1,
    computeFit(width, xs[0], xs[1]),
    computeFit(width, xs[2], xs[3]),
    computeFit(height, ys[0], ys[3]),
    computeFit(height, ys[1], ys[2]),
  );
  return xs.map((x, index) => ({ x: x * fit, y: (ys[index] ?? 0) * fit }));
}

/** The arguments of a computed `inset()`. */
export function parseInset(text: string, { width, height }: Size): RoundRect {
  const [sides = '', round] = text.split(' round ');
  const [top, right, bottom, left] = toFour(split(sides));
  const rect = {
    top: parseLength(top, height),
    right: width - parseLength(right, width),
    bottom: height - parseLength(bottom, height),
    left: parseLength(left, width),
  };
  return { rect, radii: round ? parseRadii(round, computeSize(rect)) : undefined };
}

/** The arguments of a computed `circle()` or `ellipse()`. */
export function parseEllipse(text: string, size: Size, isCircle: boolean): RoundRect {
  const [sizes = '', at = '50% 50%'] = text.split(/(?:^| )at /);
  const { x, y } = parsePoint(at, size);
  // The distances from the centre to the sides.
  const across = [x, size.width - x].map(Math.abs);
  const down = [y, size.height - y].map(Math.abs);
  function parseRadius(word = 'closest-side', distances: number[], whole: number): number {
    if (word === 'closest-side') return Math.min(...distances);
    if (word === 'farthest-side') return Math.max(...distances);
    return parseLength(word, whole);
  }
  const [first, second] = split(sizes);
  const rx = isCircle
    ? parseRadius(first, [...across, ...down], computeDiagonal(size))
    : parseRadius(first, across, size.width);
  const ry = isCircle ? rx : parseRadius(second, down, size.height);
  return {
    rect: { top: y - ry, right: x + rx, bottom: y + ry, left: x - rx },
    radii: Array(4).fill({ x: rx, y: ry }),
  };
}

/** A computed `clip`, the older property with which text is hidden for all but screen readers. */
export function parseClipRect(value: string, { width, height }: Size): { rect: Rect } {
  const sides = value.slice('rect('.length).split(/,\s*|\s+/);
  const side = (index: number, auto: number) =>
    sides[index]?.startsWith('auto') ? auto : parseLength(sides[index], 0);
  return {
    rect: { top: side(0, 0), right: side(1, width), bottom: side(2, height), left: side(3, 0) },
  };
}
