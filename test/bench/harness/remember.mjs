/** A function that calls `create` once for each first argument, and then returns the same value. */
export function remember(create) {
  const values = new Map();
  return (key) => {
    if (!values.has(key)) values.set(key, create(key));
    return values.get(key);
  };
}
