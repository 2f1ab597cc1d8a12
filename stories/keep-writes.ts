type Values = Record<string, unknown>;

/** `last` where it holds the same as `next`, so that an effect which depends on it stays put. */
export function keepIfEqual(last: Values, next: Values): Values {
  const names = Object.keys(next);
  const isEqual =
    names.length === Object.keys(last).length &&
    names.every((name) => name in last && Object.is(last[name], next[name]));
  return isEqual ? last : next;
}

/**
 * New args or globals, with what a story's steps wrote to the earlier ones. A value that has
 * changed since wins over such a write.
 * @param given What the steps were given.
 * @param written What they made of it.
 */
export function keepWrites(given: Values, written: Values, next: Values): Values {
  const writes = Object.entries(written).filter(([name]) => Object.is(given[name], next[name]));
  return keepIfEqual(written, { ...next, ...Object.fromEntries(writes) });
}
