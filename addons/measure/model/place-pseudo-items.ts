import type { Rect, Size } from '../../overlay/geometry/shapes.ts';
import {
  computeCover,
  computeLength,
  computeRect,
  computeTracks,
  computeUsedLength,
  type FlexLayout,
} from './compute-gaps.ts';
import { computeSpan, isLeftOrRight, type Side, type Span } from './sides.ts';

/** A margin box. Of a pseudo-element, browsers tell only the size. */
export type FlexItem = Rect | Size;

export interface PseudoLayout extends Omit<FlexLayout, 'items'> {
  items: FlexItem[];
  /** `justify-content`, `align-content` and `align-items`, counted along `main` and `cross`. */
  justify: string;
  alignLines: string;
  alignItems: string;
}

/** Rounding can make an item that fits seem this much too long. */
const FIT_SLACK = 0.05;

const isPlaced = (item: FlexItem): item is Rect => 'top' in item;

const computeSizeFrom = (item: FlexItem, from: Side) =>
  isPlaced(item)
    ? computeLength(computeSpan(item, from))
    : item[isLeftOrRight(from) ? 'width' : 'height'];

/** Fills each line with as many items as fit. */
function computeLines({ items, content, main, wraps }: PseudoLayout): FlexItem[][] {
  if (!wraps) return [items];
  const lines: FlexItem[][] = [];
  let room = -Infinity;
  for (const item of items) {
    const size = computeSizeFrom(item, main.from);
    if (size > room + FIT_SLACK) {
      lines.push([]);
      room = computeSizeFrom(content, main.from);
    }
    lines.at(-1)?.push(item);
    room -= size + main.gap;
  }
  return lines;
}

/** Where an item of this size lies across its line, when it is aligned with the others there. */
function computeAligned(others: Span, size: number, alignment: string): Span {
  const free = computeLength(others) - size;
  let start = others.start;
  if (alignment.endsWith('center')) start += free / 2;
  else if (alignment.endsWith('end')) start += free;
  return { start, end: start + size };
}

/** Gives each pseudo-element the place that flex layout would, beside the items that have one. */
export function placePseudoItems(layout: PseudoLayout): Rect[] {
  const { items, content, main, cross, stretches } = layout;
  if (items.every(isPlaced)) return items;
  const lines = computeLines(layout);
  const depths = lines.map((line) =>
    Math.max(...line.map((item) => computeSizeFrom(item, cross.from))),
  );
  const area = computeSpan(content, cross.from);
  const used = computeUsedLength(depths, cross.gap);
  const extra = stretches ? Math.max(0, computeLength(area) - used) / lines.length : 0;
  const stretched = depths.map((depth) => depth + extra);
  const rows = computeTracks(stretched, cross.gap, area, layout.alignLines);

  return lines.flatMap((line, row) => {
    const sizes = line.map((item) => computeSizeFrom(item, main.from));
    const tracks = computeTracks(sizes, main.gap, computeSpan(content, main.from), layout.justify);
    const placed = line.filter(isPlaced);
    const others = placed.length
      ? computeCover(placed.map((item) => computeSpan(item, cross.from)))
      : (rows[row] as Span);
    return line.map((item, index) => {
      if (isPlaced(item)) return item;
      // A neighbour's real place corrects what sizes alone get wrong, as for wrapped text.
      const neighbour = line.slice(0, index).findLast(isPlaced) ?? placed[0];
      const shift = neighbour
        ? computeSpan(neighbour, main.from).start - (tracks[line.indexOf(neighbour)] as Span).start
        : 0;
      const { start, end } = tracks[index] as Span;
      const across = computeAligned(others, computeSizeFrom(item, cross.from), layout.alignItems);
      return computeRect({ start: start + shift, end: end + shift }, main.from, across, cross.from);
    });
  });
}
