import type { Rect } from '../../overlay/geometry/shapes.ts';
import type { Radii } from './compute-clip.ts';

/** The two sides that meet at each corner, clockwise from the top left. */
const CORNER_SIDES = [
  ['left', 'top'],
  ['right', 'top'],
  ['right', 'bottom'],
  ['left', 'bottom'],
] as const;

/** The radii of a box whose sides have each moved in by `insets`. */
export const insetRadii = (
  radii: Radii,
  insets: Rect,
  shrink = (radius: number, inset: number) => radius - inset,
): Radii =>
  CORNER_SIDES.map(([across, down], index) => ({
    x: shrink(radii[index]?.x ?? 0, insets[across]),
    y: shrink(radii[index]?.y ?? 0, insets[down]),
  }));
