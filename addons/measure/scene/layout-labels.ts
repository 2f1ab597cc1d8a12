import type { Point, Rect, Size } from '../../overlay/geometry/shapes.ts';
import { computeSpan, type Side, type Span } from '../model/sides.ts';
import type { Label } from './scene.ts';

export type LabelRequest = Size & Pick<Label, 'anchor' | 'outward' | 'avoid' | 'optional'>;

/** The room kept between two labels, and between a label and the viewport's edge. */
const SPACING = 2;
/** How far a label goes to leave its `avoid` box uncovered, in pixels. */
const MAX_DETOUR = 160;

/** Giving way outwards is cheapest, then sideways. Inwards, a label would cover its element. */
function computeCost(dx: number, dy: number, outward: Point): number {
  return 3 * Math.sqrt(dx * dx + dy * dy) - 2.4 * (dx * outward.x + dy * outward.y);
}

const overlap = (a: Rect, b: Rect) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** The starts worth trying on one axis: the wanted one, and those beside each thing in the way. */
function computeStops(wanted: number, size: number, view: Span, others: Span[]): number[] {
  const margin = Math.min(SPACING, (view.end - view.start - size) / 2);
  if (margin < 0) return [];
  const stops = [wanted];
  for (const { start, end } of others) stops.push(start - SPACING - size, end + SPACING);
  return stops.map((stop) =>
    Math.max(view.start + margin, Math.min(view.end - margin - size, stop)),
  );
}

/** The cheapest free place. Only what has been found in the way is stepped around. */
function computePlace(label: LabelRequest, viewport: Rect, taken: Rect[]): Rect | undefined {
  const { width, height, anchor, outward = { x: 0, y: 0 }, optional } = label;
  const [x, y] = [anchor.x - width / 2, anchor.y - height / 2];
  const length = Math.hypot(outward.x, outward.y) || 1;
  const direction = { x: outward.x / length, y: outward.y / length };
  const inTheWay: Rect[] = [];
  const getStops = (wanted: number, size: number, from: Side) =>
    computeStops(
      wanted,
      size,
      computeSpan(viewport, from),
      inTheWay.map((r) => computeSpan(r, from)),
    );

  for (;;) {
    let best: Rect | undefined;
    let lowest = Infinity;
    const tops = getStops(y, height, 'top');
    for (const left of getStops(x, width, 'left')) {
      for (const top of tops) {
        const cost = computeCost(left - x, top - y, direction);
        if (cost >= lowest) continue;
        const place = { top, right: left + width, bottom: top + height, left };
        if (!inTheWay.some((rect) => overlap(rect, place))) [best, lowest] = [place, cost];
      }
    }
    const hit = taken.filter((rect) => best && overlap(rect, best));
    if (hit.length === 0) return best;
    if (optional) return undefined;
    inTheWay.push(...hit);
  }
}

/**
 * Places labels in order, each as near its anchor as the earlier ones allow. No two overlap, and
 * none leaves the viewport or covers an obstacle. One for which no room is left gets `undefined`.
 */
export function layoutLabels(
  labels: LabelRequest[],
  viewport: Rect,
  obstacles: Rect[] = [],
): (Rect | undefined)[] {
  const taken = [...obstacles];
  return labels.map((label) => {
    const { anchor, avoid, width, height, optional } = label;
    let place = avoid && !optional ? computePlace(label, viewport, [...taken, avoid]) : undefined;
    const detour =
      place &&
      Math.max(Math.abs(place.left - anchor.x) - width, Math.abs(place.top - anchor.y) - height);
    if (detour === undefined || detour > MAX_DETOUR) place = computePlace(label, viewport, taken);
    if (place) taken.push(place);
    return place;
  });
}
