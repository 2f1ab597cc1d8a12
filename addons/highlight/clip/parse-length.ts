import type { Point, Size } from '../../overlay/geometry/shapes.ts';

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
  if (/(?<!calc)\(/.test(text)) {
    const pixels = text.replace(/[\d.]+(e[+-]?\d+)?%/g, (part) => `${parseLength(part, whole)}px`);
    return new DOMMatrixReadOnly(`translate(${pixels})`).e;
  }
  let sum = 0;
  for (const [, minus, number, unit] of text.matchAll(/(- )?(-?[\d.]+(?:e[+-]?\d+)?)(%)?/g)) {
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
