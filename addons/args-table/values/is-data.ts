/** Whether this is a list or an object literal, and so no class instance and no element of React's or Vue's. */
export function isData(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value || '$$typeof' in value || '__v_isVNode' in value)
    return false;
  const prototype = Object.getPrototypeOf(value);
  return Array.isArray(value) || !prototype || prototype === Object.prototype;
}

export const getOwn = (holder: unknown, key: string): unknown =>
  isData(holder) && Object.hasOwn(holder, key) ? holder[key] : undefined;
