import type { Rect } from '../../overlay/geometry/shapes.ts';
import type { Sides } from '../types.ts';

export type Side = keyof Sides;

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;

export const OPPOSITE = { top: 'bottom', right: 'left', bottom: 'top', left: 'right' } as const;

export const mapSides = (toValue: (side: Side) => number): Sides => ({
  top: toValue('top'),
  right: toValue('right'),
  bottom: toValue('bottom'),
  left: toValue('left'),
});

export const createZeroSides = (): Sides => mapSides(() => 0);

export const isLeftOrRight = (side: Side): boolean => side === 'left' || side === 'right';

/** 1 for the sides where coordinates grow outwards, and -1 for the others. */
export const computeOutward = (side: Side): number =>
  side === 'right' || side === 'bottom' ? 1 : -1;

export const expand = (rect: Rect, by: Sides): Rect =>
  mapSides((side) => rect[side] + computeOutward(side) * by[side]);

export const grow = (rect: Rect, by: number): Rect =>
  mapSides((side) => rect[side] + computeOutward(side) * by);

/** Moves each side inwards. Sides that would cross meet instead. */
export function shrink(rect: Rect, by: Sides): Rect {
  const top = rect.top + by.top;
  const left = rect.left + by.left;
  const right = Math.max(left, rect.right - by.right);
  return { top, right, bottom: Math.max(top, rect.bottom - by.bottom), left };
}

/** The sides where text starts: along a line, and from one line to the next. */
export interface Flow {
  inlineStart: Side;
  blockStart: Side;
}

export function computeFlow({ writingMode, direction }: CSSStyleDeclaration): Flow {
  const rtl = direction === 'rtl';
  if (!/^(vertical|sideways)/.test(writingMode)) {
    return { inlineStart: rtl ? 'right' : 'left', blockStart: 'top' };
  }
  // Vertical text runs down, except in `sideways-lr`. Right-to-left text runs the other way.
  const runsDown = writingMode === 'sideways-lr' ? rtl : !rtl;
  return {
    inlineStart: runsDown ? 'top' : 'bottom',
    blockStart: writingMode.endsWith('rl') ? 'right' : 'left',
  };
}

/** A stretch along one axis, counted from a start side, so that `start` is the smaller. */
export interface Span {
  start: number;
  end: number;
}

export const computeSpan = (rect: Rect, from: Side): Span => ({
  start: -computeOutward(from) * rect[from],
  end: -computeOutward(from) * rect[OPPOSITE[from]],
});

/** The two sides of a rectangle that `computeSpan` would turn into `span`. */
export const computeSpanSides = ({ start, end }: Span, from: Side): Partial<Rect> => ({
  [from]: -computeOutward(from) * start,
  [OPPOSITE[from]]: -computeOutward(from) * end,
});
