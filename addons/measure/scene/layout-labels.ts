import {
  computeIntersection,
  type Point,
  type Rect,
  type Size,
} from '../../overlay/geometry/shapes.ts';
import type { Label } from './scene.ts';

export type LabelRequest = Size & Pick<Label, 'anchor' | 'outward' | 'avoid' | 'optional'>;

/** The room kept between two labels, and between a label and the viewport's edge. */
const SPACING = 2;
/** How far a label goes to leave its `avoid` box uncovered, in pixels. */
const MAX_DETOUR = 160;

/** Giving way outwards is cheapest, then sideways. Inwards, a label would cover its element. */
function computeCost(dx: number, dy: number, outward: Point | undefined): number {
  const distance = Math.hypot(dx, dy);
  const length = outward && Math.hypot(outward.x, outward.y);
  return outward && length
    ? 3 * distance - (2.4 * (dx * outward.x + dy * outward.y)) / length
    : distance;
}

/** The cheapest free place. It is always the wanted one, or in line with the edge of something. */
function computePlace(label: LabelRequest, viewport: Rect, taken: Rect[]): Rect | undefined {
  const { width, height, anchor, outward, optional } = label;
  const getStops = (
    wanted: number,
    size: number,
    low: 'left' | 'top',
    high: 'right' | 'bottom',
  ) => {
    const margin = Math.min(SPACING, (viewport[high] - viewport[low] - size) / 2);
    if (margin < 0) return [];
    const [min, max] = [viewport[low] + margin, viewport[high] - margin - size];
    const edges = optional
      ? []
      : taken.flatMap((r) => [r[low] - SPACING - size, r[high] + SPACING]);
    return [...new Set([wanted, ...edges].map((stop) => Math.max(min, Math.min(max, stop))))];
  };
  const [x, y] = [anchor.x - width / 2, anchor.y - height / 2];
  const tops = getStops(y, height, 'top', 'bottom');
  let best: Rect | undefined;
  let lowest = Infinity;
  for (const left of getStops(x, width, 'left', 'right')) {
    for (const top of tops) {
      const cost = computeCost(left - x, top - y, outward);
      if (cost >= lowest) continue;
      const place = { top, right: left + width, bottom: top + height, left };
      if (!taken.some((rect) => computeIntersection(rect, place))) [best, lowest] = [place, cost];
    }
  }
  return best;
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
