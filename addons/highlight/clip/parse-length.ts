// These read computed values, which the browser has already checked and put in one form. So they
// need no CSS parser.
import type { Point, Size } from '../../overlay/geometry/shapes.ts';

/** The opening bracket of `min()`, `clamp()` or any other function but `calc()`. */
const OTHER_FUNCTION = /(?<!calc)\(/;
const PERCENTAGE = /[\d.]+(e[+-]?\d+)?%/g;
/** One term of a sum: a minus before it, its number, and a percent sign after it. */
const TERM = /(- )?(-?[\d.]+(?:e[+-]?\d+)?)(%)?/g;

/** Splits a computed value at spaces or commas, except those in brackets. */
export function split(text: string, separator = ' '): string[] {
  const parts: string[] = [];
  let depth = 0;
  for (const part of text.split(separator)) {
    if (depth) parts.push(parts.pop() + separator + part);
    else if (part) parts.push(part.trimStart());
    if (depth || part.includes('(')) depth += part.split('(').length - part.split(')').length;
  }
  return parts;
}

/** A computed length is pixels, a percentage of `whole`, or a sum or other function of the two. */
export function parseLength(text = '', whole = 0): number {
  if (OTHER_FUNCTION.test(text)) {
    const pixels = text.replace(PERCENTAGE, (part) => `${parseLength(part, whole)}px`);
    // The browser works the function out for us.
    return new DOMMatrixReadOnly(`translate(${pixels})`).e;
  }
  let sum = 0;
  for (const [, minus, number, unit] of text.matchAll(TERM)) {
    sum += Number(number) * (minus ? -1 : 1) * (unit ? whole / 100 : 1);
  }
  return sum;
}

export function parsePoint(text: string, { width, height }: Size): Point {
  const [x, y] = split(text);
  return { x: parseLength(x, width), y: parseLength(y, height) };
}

/** What a percentage that has no direction is a share of. */
export const computeDiagonal = ({ width, height }: Size): number =>
  Math.hypot(width, height) / Math.SQRT2;
