import type { Parameters } from '../channel/events.ts';

/** Whether this is an object literal, and so no class instance and no React element. */
export function isPlainObject(value: unknown): value is Parameters {
  if (typeof value !== 'object' || !value || '$$typeof' in value) return false;
  const prototype = Object.getPrototypeOf(value);
  return !prototype || prototype === Object.prototype;
}
