import { isSame } from '../../../../addons/args-table/values/is-same.ts';
import { isPlainObject } from '../../../../stories/is-plain-object.ts';

function mergeTwo(first: unknown, second: unknown): unknown {
  if (second === undefined) return first;
  if (Array.isArray(first)) {
    const added = Array.isArray(second) ? second : [];
    return [...first, ...added.filter((item) => !first.some((each) => isSame(each, item)))];
  }
  if (!isPlainObject(first) || !isPlainObject(second)) return second;
  const names = Object.keys({ ...first, ...second });
  return Object.fromEntries(names.map((name) => [name, mergeTwo(first[name], second[name])]));
}

/** Merges objects at every depth. A list gains the items that it lacks. */
export const merge = (...all: unknown[]): unknown => all.reduce(mergeTwo, {});
