import type { Point, Rect, Size } from '../../overlay/geometry/shapes.ts';
import { computeGap } from '../../overlay/geometry/shapes.ts';
import { computeSpan, type Side, type Span } from '../model/sides.ts';
import type { Label } from './scene.ts';

export type LabelRequest = Size & Pick<Label, 'anchor' | 'outward' | 'avoid' | 'optional'>;

/** The room kept between two labels, and between a label and the viewport's edge. */
const SPACING = 2;
/** How far a label goes to leave its `avoid` box uncovered, in pixels. */
const MAX_DETOUR = 160;

/** What it costs a label to give way by one pixel, and how much less if that is straight outwards. */
const COST_PER_PIXEL = 3;
const OUTWARD_DISCOUNT = 2.4;

/** Giving way outwards is cheapest, then sideways. Inwards, a label would cover its element. */
function computeCost(dx: number, dy: number, outward: Point): number {
  const distance = Math.sqrt(dx * dx + dy * dy);
  const outwards = dx * outward.x + dy * outward.y;
  return COST_PER_PIXEL * distance - OUTWARD_DISCOUNT * outwards;
}

const overlap = (a: Rect, b: Rect) => computeGap(a, b) < 0;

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
      inTheWay.map((rect) => computeSpan(rect, from)),
    );

  function findCheapest(): Rect | undefined {
    let best: Rect | undefined;
    let lowest = Infinity;
    const tops = getStops(y, height, 'top');
    for (const left of getStops(x, width, 'left')) {
      for (const top of tops) {
        const cost = computeCost(left - x, top - y, direction);
        if (cost >= lowest) continue;
        const place = { top, right: left + width, bottom: top + height, left };
        if (inTheWay.some((rect) => overlap(rect, place))) continue;
        best = place;
        lowest = cost;
      }
    }
    return best;
  }

  // Each round adds at least one of `taken` to what is in the way, so this ends.
  while (true) {
    const best = findCheapest();
    const hit = taken.filter((rect) => best && overlap(rect, best));
    if (hit.length === 0) return best;
    if (optional) return undefined;
    inTheWay.push(...hit);
  }
}

/** A place that also leaves the label's `avoid` box uncovered, if one is near enough. */
function computeAvoidingPlace(label: LabelRequest, viewport: Rect, taken: Rect[]) {
  const { anchor, avoid, width, height, optional } = label;
  if (!avoid || optional) return undefined;
  const place = computePlace(label, viewport, [...taken, avoid]);
  if (!place) return undefined;
  const detour = Math.max(
    Math.abs(place.left - anchor.x) - width,
    Math.abs(place.top - anchor.y) - height,
  );
  return detour > MAX_DETOUR ? undefined : place;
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
    const place =
      computeAvoidingPlace(label, viewport, taken) ?? computePlace(label, viewport, taken);
    if (place) taken.push(place);
    return place;
  });
}
