import { roundToLayoutStep } from '../../overlay/geometry/pixel-grid.ts';
import { computeCorners, type Point } from '../../overlay/geometry/shapes.ts';
import type { Look, Match } from '../store/types.ts';
import type { Piece } from './compute-piece.ts';
import { computeUprightCut, snap } from './device-pixels.ts';

type Property =
  'left' | 'top' | 'width' | 'height' | 'transform' | 'clipPath' | 'borderRadius' | 'zIndex';

/** What all boxes of one paint have in common. */
export interface Canvas {
  /** How far their parent is moved. */
  shift: Point;
  /** Device pixels to a pixel. */
  ratio: number;
  /** Whether their parent makes their cuts for them. */
  isCut: boolean;
  getClass(look: Look): string;
}

function toClipPath(piece: Piece, ratio: number): string | undefined {
  const { e, f } = piece.matrix;
  const cut = computeUprightCut(piece, ratio);
  const points = cut
    ? computeCorners(cut).map(({ x, y }) => ({ x: x - e, y: y - f }))
    : piece.shown;
  return points && `polygon(${points.map(({ x, y }) => `${x.toFixed(2)}px ${y.toFixed(2)}px`)})`;
}

const toRadius = (radii: Point[]) =>
  (['x', 'y'] as const).map((axis) => radii.map((each) => `${each[axis]}px`).join(' ')).join(' / ');

/** The elements that show another document, and keep their clicks to themselves. */
const EMBEDDERS = ['iframe', 'embed', 'object'];

/** The nodes that draw one piece of a mark. It writes only what differs from the last time. */
export class MarkBox {
  readonly node = document.createElement('div');
  /** Where it is within its parent. */
  place: Point | undefined;
  private readonly inner = this.node.appendChild(document.createElement('div'));
  private readonly written: Record<string, string | number | boolean | undefined> = {};
  /** What it shows, if that is a whole upright box. A scroll leaves most of those as they are. */
  private plain: { piece: Piece; match: Match; ratio: number } | undefined;
  private wrote = false;

  constructor() {
    this.node.setAttribute('data-box', '');
  }

  /** Returns whether anything was written. */
  show(piece: Piece, match: Match, { shift, ratio, isCut, getClass }: Canvas): boolean {
    const { width, height, radii, inset } = piece;
    const { a, b, c, d, e, f } = piece.matrix;
    const place = { x: e - shift.x, y: f - shift.y };
    const clipPath = isCut ? undefined : piece.shown && toClipPath(piece, ratio);
    const isPlain = !(clipPath || radii || inset || b || c) && a === 1 && d === 1;
    if (isPlain && this.isShowing(piece, match, place, ratio)) return false;
    this.plain = isPlain ? { piece, match, ratio } : undefined;
    this.place = place;
    this.wrote = false;

    // A transform moves a reused box without a layout. It takes whole device pixels alone,
    // because it would blur the rest.
    const x = snap(place.x, ratio);
    const y = snap(place.y, ratio);
    this.writeStyle('left', roundToLayoutStep(place.x - x), 'px');
    this.writeStyle('top', roundToLayoutStep(place.y - y), 'px');
    this.writeStyle('width', roundToLayoutStep(width), 'px');
    this.writeStyle('height', roundToLayoutStep(height), 'px');
    this.writeStyle('transform', `matrix(${a},${b},${c},${d},${x},${y})`);
    this.writeStyle('clipPath', clipPath);
    this.writeStyle('borderRadius', radii && toRadius(radii));
    // A small mark lies above a large one that would cover it.
    this.writeStyle('zIndex', -Math.round(Math.sqrt(width * height)));
    const { element, highlight } = match;
    const name = getClass(highlight.look);
    if (this.differs('class', name)) this.inner.className = name;
    if (this.differs('id', highlight.id)) this.inner.setAttribute('data-mark', highlight.id);
    this.writeFlag('data-inset', inset);
    this.writeFlag('data-round', radii);
    // A rim around such an element takes the clicks for its menu. Its middle is left to scroll.
    this.writeFlag('data-rim', highlight.menu && EMBEDDERS.includes(element.localName));
    return this.wrote;
  }

  setState(state: 'hover' | 'focus', on: boolean): void {
    if (this.differs(state, on || undefined)) this.inner.toggleAttribute(`data-${state}`, on);
  }

  /** Leaves it in place with nothing to show. Returns whether it showed something. */
  blank(): boolean {
    if (!this.differs('id', undefined)) return false;
    this.plain = undefined;
    this.written.class = '';
    this.inner.className = '';
    this.inner.removeAttribute('data-mark');
    this.writeFlag('data-rim', false);
    return true;
  }

  private isShowing({ width, height }: Piece, match: Match, { x, y }: Point, ratio: number) {
    const { plain, place } = this;
    return (
      plain?.match === match &&
      plain.ratio === ratio &&
      plain.piece.width === width &&
      plain.piece.height === height &&
      place?.x === x &&
      place.y === y
    );
  }

  private differs(key: string, value: string | number | boolean | undefined): boolean {
    if (this.written[key] === value) return false;
    this.written[key] = value;
    this.wrote = true;
    return true;
  }

  private writeStyle(key: Property, value: string | number | undefined, unit = ''): void {
    if (this.differs(key, value)) this.node.style[key] = value === undefined ? '' : value + unit;
  }

  private writeFlag(name: string, on: unknown): void {
    if (this.differs(name, on ? true : undefined)) this.node.toggleAttribute(name, !!on);
  }
}
