import type { UserValue } from '../../../../channel/events.ts';
import type { Shape } from '../types.ts';
import { getPasswordNames } from './passwords.ts';
import { askPlatform, type Lineage, Placeholder, readProperty } from './reflect.ts';

/** The shape of a collection whose `entries()` are read only as far as they are asked for. */
export function createIteratedShape(
  kind: 'map' | 'set',
  name: string,
  size: number,
  entries: Iterator<UserValue>,
): Shape {
  const seen: UserValue[] = [];
  const getEntry = (index: number) => {
    while (seen.length <= index) seen.push(entries.next().value);
    return seen[index];
  };
  const getKey = (index: number) => getEntry(index)[0];
  if (kind === 'set') return { kind, name, size, getValue: getKey };
  return { kind, name, size, getKey, getValue: (index) => getEntry(index)[1] };
}

/** The shape of a list, a buffer, a Map or a Set. Only the entries that are asked for are read. */
export function getCollectionShape(
  value: object,
  lineage: Lineage,
  scope: object,
): Shape | undefined {
  const { name, base } = lineage;
  const ask = (key: string) => askPlatform(value, base, key);
  const isArray = Array.isArray(value);
  const isIterable = Symbol.iterator in base;

  if (isArray || (isIterable && 'length' in base)) {
    // A Proxy can give anything for a size. The plus throws on a BigInt, which JSON cannot write.
    const size = +(isArray ? value.length : ask('length')) || 0;
    return { kind: 'array', name, size, getValue: (index) => readProperty(value, lineage, index) };
  }

  if ('byteLength' in base) {
    const bytes = new Uint8Array(ask('buffer') ?? value, ask('byteOffset'), ask('byteLength'));
    return { kind: 'array', name, size: bytes.length, getValue: (index) => bytes[index] };
  }

  if (!isIterable || !('entries' in base)) return undefined;
  const size = +(ask('size') ?? [...ask('entries')].length) || 0;
  const shape = createIteratedShape('add' in base ? 'set' : 'map', name, size, ask('entries'));
  if (!('getAll' in base)) return shape;
  // FormData and URLSearchParams, which do not say what kind of field an entry came from.
  const getValue = (index: number) =>
    getPasswordNames(scope).includes(shape.getKey?.(index))
      ? new Placeholder('hidden')
      : shape.getValue?.(index);
  return { ...shape, getValue };
}
