interface Known<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** What a `Map` or a `WeakMap` has for a key. If that is nothing yet, it gets what `create` makes. */
export function remember<Key, Value>(
  known: Known<Key, Value>,
  key: Key,
  create: (key: Key) => Value,
): Value {
  if (!known.has(key)) known.set(key, create(key));
  return known.get(key) as Value;
}
