import type { Shape } from '../types.ts';
import { createIteratedShape } from './create-iterated-shape.ts';
import type { Lineage } from './get-lineage.ts';
import { getPasswordNames } from './passwords.ts';
import { Placeholder } from './placeholder.ts';
import { readProperty } from './read-property.ts';
import { askPlatform } from './reflect.ts';

/** A Proxy can give anything for a size. Unlike `Number()`, the plus refuses a BigInt. */
const toSize = (size: number) => +size || 0;

/** The shape of a list, a buffer, a Map or a Set. Only the entries that are asked for are read. */
export function getCollectionShape(
  value: object,
  lineage: Lineage,
  scope: object,
): Shape | undefined {
  const { name, base } = lineage;
  const ask = <Key extends string>(key: Key) => askPlatform(value, base, key);
  const isArray = Array.isArray(value);
  const isIterable = Symbol.iterator in base;

  if (isArray || (isIterable && 'length' in base)) {
    const size = toSize(isArray ? value.length : ask('length'));
    return { kind: 'array', name, size, getValue: (index) => readProperty(value, lineage, index) };
  }

  if ('byteLength' in base) {
    const buffer = ask('buffer') ?? (value as ArrayBuffer);
    const bytes = new Uint8Array(buffer, ask('byteOffset'), ask('byteLength'));
    return { kind: 'array', name, size: bytes.length, getValue: (index) => bytes[index] };
  }

  if (!isIterable || !('entries' in base)) return undefined;
  const size = toSize(ask('size') ?? [...ask('entries')].length);
  const shape = createIteratedShape('add' in base ? 'set' : 'map', name, size, ask('entries'));
  if (!('getAll' in base)) return shape;
  // FormData and URLSearchParams, which do not say what kind of field an entry came from.
  const getValue = (index: number) =>
    getPasswordNames(scope).includes(shape.getKey?.(index))
      ? new Placeholder('hidden')
      : shape.getValue?.(index);
  return { ...shape, getValue };
}
