import type { ViewportStyles } from './types.ts';

/** In CSS pixels. */
export type Size = Record<keyof ViewportStyles, number>;

export const MIN_SIDE = 40;
/** Storybook reads four digits from an address. */
export const MAX_SIDE = 9999;

export const clampSide = (side: number): number =>
  Math.round(Math.max(MIN_SIDE, Math.min(MAX_SIDE, side)));

/** A size as the value of `globals.viewport`, such as `320-480`. */
export const writeCustomSize = ({ width, height }: Size): string =>
  `${clampSide(width)}-${clampSide(height)}`;

function readSide(text: string): string | undefined {
  const [, number, unit] = /^(\d+)(px|pct|r?em|vw|vh)?$/.exec(text) ?? [];
  if (!number) return undefined;
  if (!unit || unit === 'px') return `${clampSide(Number(number))}px`;
  return number + (unit === 'pct' ? '%' : unit);
}

/** Reads a value such as `320-480` or `50pct-30em`. */
export function readCustomSize(value: string): ViewportStyles | undefined {
  const sides = value.split('-').map(readSide);
  const [width, height] = sides;
  return width && height && sides.length === 2 ? { width, height } : undefined;
}
