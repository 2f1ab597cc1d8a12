let results: Map<unknown, Map<object, unknown>> | undefined;

/** Runs a pass that only reads the page's layout. In it, what `readOnce` wraps is not read twice. */
export function readTogether<Result>(pass: () => Result): Result {
  const outer = results;
  results ??= new Map();
  try {
    return pass();
  } finally {
    results = outer;
  }
}

/** Wraps a read whose result many elements share. Outside `readTogether` it always reads afresh. */
export function readOnce<Key extends object, Result>(read: (key: Key) => Result) {
  return (key: Key): Result => {
    if (!results) return read(key);
    const known = results.get(read) ?? new Map<object, unknown>();
    results.set(read, known);
    if (!known.has(key)) known.set(key, read(key));
    return known.get(key) as Result;
  };
}
