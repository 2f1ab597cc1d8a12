/** A function that calls `create` the first time, and then returns the same value. */
export function remember(create) {
  let value;
  return () => {
    value ??= create();
    return value;
  };
}
