import { isMarker, isTag } from './format.ts';

/** Past this many objects, looking for a shared one in a list costs more than the shortcut saves. */
const MAX_OBJECTS = 200;
const MAX_ITEMS = 1000;

/** Whether a small value needs no marker, tag, reference or cut, so that JSON writes it exactly. */
export function isPlainJson(value: unknown, depthLeft: number, seen: object[] = []): boolean {
  if (typeof value === 'string') return !isMarker(value);
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  if (typeof value === 'boolean' || value === null) return true;
  if (typeof value !== 'object') return false;
  if (depthLeft < 0 || 'toJSON' in value || seen.includes(value)) return false;
  seen.push(value);
  if (seen.length > MAX_OBJECTS) return false;
  if (Array.isArray(value)) {
    if (value.length > MAX_ITEMS) return false;
    for (let i = 0; i < value.length; i++) {
      if (!isPlainJson(value[i], depthLeft - 1, seen)) return false;
    }
    return true;
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  for (const key in value) {
    if (isTag(key) || !isPlainJson((value as Record<string, unknown>)[key], depthLeft - 1, seen))
      return false;
  }
  return true;
}
