import { getOwn, isData } from './is-data.ts';

/** Compares data and dates by content, and all else by identity. A missing key equals `undefined`. */
export function isSame(a: unknown, b: unknown, seen = new Map<object, Set<object>>()): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  if (!isData(a) || !isData(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  if (Array.isArray(a) && a.length !== b.length) return false;
  const partners = seen.get(a) ?? new Set();
  if (partners.has(b)) return true;
  seen.set(a, partners.add(b));
  return Object.keys({ ...a, ...b }).every((key) => isSame(getOwn(a, key), getOwn(b, key), seen));
}
