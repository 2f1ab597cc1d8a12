import type { Kind, Shape } from '../types.ts';

/** The shape of an object whose entries are the given keys. */
export const createKeyedShape = <Key>(
  kind: Kind,
  name: string,
  keys: Key[],
  read: (key: Key) => unknown,
): Shape => ({
  kind,
  name,
  size: keys.length,
  getKey: (index) => keys[index],
  getValue: (index) => read(keys[index] as Key),
});
