/** Deeper than this, values count as different. It also ends the walk of a cycle. */
const MAX_DEPTH = 8;

const isData = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);

/**
 * Whether two sets of options say the same. Plain data goes by content, and the rest by identity. A
 * deep-equal library would look inside class instances too.
 */
export function isSameOptions(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (!isData(a) || !isData(b) || depth > MAX_DEPTH) return false;
  return Object.keys({ ...a, ...b }).every((key) => isSameOptions(a[key], b[key], depth + 1));
}
