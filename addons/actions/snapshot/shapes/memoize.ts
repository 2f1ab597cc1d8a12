import { remember } from '../../../api/remember.ts';

/** Remembers each result for as long as its argument lives. */
export function memoize<Key extends object, Result>(compute: (key: Key) => Result) {
  const results = new WeakMap<Key, Result>();
  return (key: Key): Result => remember(results, key, compute);
}
