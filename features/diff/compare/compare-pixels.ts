import type { Rect } from '../../../stories/protocol/diff-report.ts';
import type { Both } from '../take.ts';
import { readPictures, writeMask } from './png.ts';

/** The colour of a pixel that differs. */
const MARK = [230, 0, 122];
/** Areas are found on a grid of this many pixels. */
const CELL = 8;

/** Which pixels of two pictures are not exactly the same. */
export class PixelDifference {
  readonly count: number;
  private readonly width: number;
  private readonly height: number;
  private readonly differs: Uint8Array;

  constructor(pictures: Both<string>) {
    const { base, head } = readPictures({
      base: Buffer.from(pictures.base, 'base64'),
      head: Buffer.from(pictures.head, 'base64'),
    });
    const width = Math.max(base.width, head.width);
    const height = Math.max(base.height, head.height);
    // What only one picture has differs.
    const differs = new Uint8Array(width * height).fill(1);
    const commonWidth = Math.min(base.width, head.width);
    const commonHeight = Math.min(base.height, head.height);
    const { bytesPerPixel } = base;
    let count = differs.length - commonWidth * commonHeight;
    for (let y = 0; y < commonHeight; y++) {
      differs.fill(0, y * width, y * width + commonWidth);
      const [was, now] = [base.getRow(y), head.getRow(y)];
      if (was.equals(now)) continue;
      for (let at = 0; at < commonWidth * bytesPerPixel; at++) {
        if (was[at] === now[at]) continue;
        const pixel = y * width + Math.floor(at / bytesPerPixel);
        if (!differs[pixel]) count++;
        differs[pixel] = 1;
      }
    }
    this.count = count;
    this.width = width;
    this.height = height;
    this.differs = differs;
  }

  /** A PNG that is opaque where they differ. */
  draw(): Buffer {
    return writeMask(this.differs, this.width, MARK);
  }

  /** The box around each patch of differing pixels that lie in none of `explained`. */
  findAreas(explained: Rect[]): Rect[] {
    const { width, height } = this;
    const left = this.differs.slice();
    for (const [x, y, across, down] of explained) {
      const [from, to] = [Math.max(Math.floor(x), 0), Math.min(Math.ceil(x + across), width)];
      const end = Math.min(Math.ceil(y + down), height);
      for (let row = Math.max(Math.floor(y), 0); row < end && from < to; row++)
        left.fill(0, row * width + from, row * width + to);
    }
    const columns = Math.ceil(width / CELL) + 1;
    const cells = new Map<number, Bounds>();
    for (let at = left.indexOf(1); at >= 0; at = left.indexOf(1, at + 1)) {
      const [x, y] = [at % width, Math.floor(at / width)];
      const cell = Math.floor(y / CELL) * columns + Math.floor(x / CELL);
      const bounds = cells.get(cell);
      if (bounds) grow(bounds, [x, y, x + 1, y + 1]);
      else cells.set(cell, [x, y, x + 1, y + 1]);
    }
    return joinCells(cells, columns).map(([x, y, right, bottom]) => [x, y, right - x, bottom - y]);
  }
}

type Bounds = [left: number, top: number, right: number, bottom: number];

function grow(bounds: Bounds, [left, top, right, bottom]: Bounds): void {
  bounds[0] = Math.min(bounds[0], left);
  bounds[1] = Math.min(bounds[1], top);
  bounds[2] = Math.max(bounds[2], right);
  bounds[3] = Math.max(bounds[3], bottom);
}

/** Joins the cells that touch. It empties `cells`. */
function joinCells(cells: Map<number, Bounds>, columns: number): Bounds[] {
  const steps = [-1, 0, 1].flatMap((down) => [-1, 0, 1].map((across) => down * columns + across));
  const areas: Bounds[] = [];
  for (const [first, area] of cells) {
    const patch = [first];
    cells.delete(first);
    for (const cell of patch) {
      for (const step of steps) {
        const bounds = cells.get(cell + step);
        if (!bounds) continue;
        grow(area, bounds);
        cells.delete(cell + step);
        patch.push(cell + step);
      }
    }
    areas.push(area);
  }
  return areas;
}
