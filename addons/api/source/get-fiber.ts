/** React's own record of an element. It is kept under a key that differs for each copy of React. */
export function getFiber<Fiber>(element: object): Fiber | null | undefined {
  const key = Object.keys(element).find((each) => each.startsWith('__reactFiber$'));
  return key ? Reflect.get(element, key) : undefined;
}
