import { findClosing } from './split.ts';

/** The computed value of a custom property, if it is set. */
export type ReadVariable = (name: string) => string | undefined;

export interface Reference {
  name: string;
  fallback?: string;
  start: number;
  end: number;
}

/** The first `var()` in a value. */
export function findReference(value: string): Reference | undefined {
  const start = value.search(/\bvar\(/i);
  if (start < 0) return undefined;
  const open = value.indexOf('(', start);
  const close = findClosing(value, open);
  const [name = '', ...rest] = value.slice(open + 1, close).split(',');
  const fallback = rest.length > 0 ? rest.join(',').trim() : undefined;
  return { name: name.trim(), fallback, start, end: close + 1 };
}

/** A value with each `var()` filled in, or else the name of the one that has no value. */
export function substitute(value: string, read: ReadVariable): string | { unset: string } {
  const reference = findReference(value);
  if (!reference) return value;
  const { name, fallback, start, end } = reference;
  const own = read(name) ?? (fallback === undefined ? { unset: name } : substitute(fallback, read));
  if (typeof own !== 'string') return own;
  const rest = substitute(value.slice(end), read);
  return typeof rest === 'string' ? value.slice(0, start) + own + rest : rest;
}
