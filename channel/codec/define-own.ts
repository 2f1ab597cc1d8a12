/** Gives an object a property. Unlike an assignment, this makes `__proto__` an ordinary key. */
export function defineOwn(target: object, key: PropertyKey, value: unknown, enumerable = true) {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}
