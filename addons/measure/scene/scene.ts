import { interpolate, type Point, type Quad, type Rect } from '../../overlay/geometry/shapes.ts';
import type { ScaleStep } from '../model/get-scale.ts';
import type { MeasureUnit } from '../types.ts';

export type Band = 'margin' | 'border' | 'padding' | 'content';
export type Hatch = 'gap' | 'scrollbar' | 'negative';
export type LabelKind = Band | 'gap' | 'scrollbar' | 'distance' | 'tag' | 'pin';
export type Segment = [from: Point, to: Point];

export interface Label {
  kind: LabelKind;
  text: string;
  /** Where its centre belongs. */
  anchor: Point;
  /** The direction in which it would rather give way. @default none */
  outward?: Point;
  /** A box that it should leave uncovered, if there is room. @default none */
  avoid?: Rect;
  /** Whether it is left out rather than moved. @default false */
  optional?: boolean;
  /** Whether it shows spacing that is off the design grid or the scale. @default false */
  offGrid?: boolean;
}

/** A picture as plain data, in viewport pixels. Two equal scenes paint the same. */
export interface Scene {
  bands: { kind: Band; outer: Quad; inner?: Quad }[];
  hatches: { kind: Hatch; quad: Quad }[];
  pins: Quad[];
  rulers: Segment[];
  guides: Segment[];
  labels: Label[];
  /** The iframes that cut the bands and hatches. @default none */
  clips?: Quad[];
  /** The iframes that cut the pins. @default none */
  pinClips?: Quad[];
}

export interface SceneOptions {
  viewport: Rect;
  unit: MeasureUnit;
  /** The root's font size in pixels. */
  rem: number;
  grid: number | undefined;
  /** The spacing that is allowed. @default any */
  scale?: ScaleStep[];
}

export const createScene = (): Scene => ({
  bands: [],
  hatches: [],
  pins: [],
  rulers: [],
  guides: [],
  labels: [],
});

/** A segment that goes less far than this along an axis runs straight across it. */
const NO_LENGTH = 1e-9;

/** The middle of the part of a segment that is inside a rectangle, if any part is. */
export function computeVisibleMiddle([from, to]: Segment, rect: Rect): Point | undefined {
  // The shares of its length at which the segment enters and leaves the rectangle.
  let [enter, leave] = [0, 1];
  for (const [start, delta, low, high] of [
    [from.x, to.x - from.x, rect.left, rect.right],
    [from.y, to.y - from.y, rect.top, rect.bottom],
  ] as const) {
    if (Math.abs(delta) < NO_LENGTH) {
      if (start < low || start > high) return undefined;
      continue;
    }
    const crossings = [(low - start) / delta, (high - start) / delta];
    enter = Math.max(enter, Math.min(...crossings));
    leave = Math.min(leave, Math.max(...crossings));
  }
  if (enter > leave) return undefined;
  return interpolate(from, to, (enter + leave) / 2);
}

export const computeMiddle = (a: Point, b: Point): Point => ({
  x: (a.x + b.x) / 2,
  y: (a.y + b.y) / 2,
});
