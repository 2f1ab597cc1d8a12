import type { Matrix } from '../../overlay/geometry/matrix.ts';
import type { Point, Size } from '../../overlay/geometry/shapes.ts';
import { computeDiagonal, parseLength, parsePoint, split } from './parse-length.ts';

/** SVG path data, its fill rule, and the way from its units to the clipped element's own pixels. */
export interface Path {
  data: string;
  evenOdd: boolean;
  matrix: Matrix;
}

const ZERO = { x: 0, y: 0 };
const SIDES = { left: '0%', top: '0%', center: '50%', right: '100%', bottom: '100%' };

const add = (a: Point, b: Point) => ({ x: a.x + b.x, y: a.y + b.y });
const format = (...points: Point[]) => points.map(({ x, y }) => `${x} ${y}`).join(' ');

/** The part of an `arc` command after its end point, as the first five numbers of a path's arc. */
function parseArc(words: string[], size: Size): string {
  const radii = words.slice(1, 3).filter((word) => /\d/.test(word));
  const radius = parseLength(radii[0], computeDiagonal(size));
  const both = radii[1] ? parsePoint(radii.join(' '), size) : { x: radius, y: radius };
  const angle = parseLength(words.find((word) => word.endsWith('deg')));
  const toFlag = (word: string) => (words.includes(word) ? 1 : 0);
  return `${format(both)} ${angle} ${toFlag('large')} ${toFlag('cw')}`;
}

/** The letter of the path command for a `shape()` command that has this many control points. */
function getLetter(name: string | undefined, controls: number): string {
  if (name === 'move') return 'M';
  if (name === 'smooth') return controls === 0 ? 'T' : 'S';
  if (controls === 0) return 'L';
  return controls === 1 ? 'Q' : 'C';
}

/** The commands of a computed `shape()` as path data. */
function parseCommands(commands: string[], size: Size): string {
  let [start, at] = [ZERO, ZERO];
  const data = commands.map((command) => {
    const named = command
      .replace(/^from/, 'move to')
      .replace(/\b[xy]-(start|end)/, (_, side) => (side === 'end' ? '100%' : '0%'))
      .replace(/left|top|center|right|bottom/g, (side) => SIDES[side as keyof typeof SIDES]);
    const [name, mode, x, y, ...rest] = split(named);
    const from = at;
    const origin = mode === 'by' ? from : ZERO;
    if (name === 'close') at = start;
    else if (name === 'hline') at = { x: origin.x + parseLength(x, size.width), y: from.y };
    else if (name === 'vline') at = { x: from.x, y: origin.y + parseLength(x, size.height) };
    else at = add(origin, parsePoint(`${x} ${y}`, size));
    if (name === 'move') start = at;
    if (name === 'close') return 'Z';
    if (name === 'arc') return `A${parseArc(rest, size)} ${format(at)}`;
    const anchors: Record<string, Point> = { start: from, end: at, origin: ZERO };
    const controls = split(rest.slice(1).join(' '), '/').map((control) =>
      add(anchors[split(control)[3] ?? ''] ?? origin, parsePoint(control, size)),
    );
    return getLetter(name, controls.length) + format(...controls, at);
  });
  return data.join('');
}

/** The path data of a computed `polygon()`, `shape()` or `path()`, from its name and arguments. */
export function parsePathData(name: string, text: string, size: Size): string {
  if (name === 'path') return text.split('"')[1] ?? '';
  const parts = split(text.replace(/^(evenodd|nonzero),? /, ''), ',');
  if (name === 'shape') return parseCommands(parts, size);
  const pairs = parts.filter((part) => !part.startsWith('round '));
  return `M${format(...pairs.map((pair) => parsePoint(pair, size)))}`;
}
