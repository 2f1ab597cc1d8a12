import type { UserValue } from '../../../../channel/events.ts';
import type { Shape } from '../types.ts';
import { getPasswordNames } from './passwords.ts';
import { askPlatform, type Lineage, Placeholder, readProperty } from './reflect.ts';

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
  const iterator = ask('entries');
  const seen: UserValue[] = [];
  const getEntry = (index: number) => {
    while (seen.length <= index) seen.push(iterator.next().value);
    return seen[index];
  };
  const getKey = (index: number) => getEntry(index)[0];
  if ('add' in base) return { kind: 'set', name, size, getValue: getKey };
  // FormData and URLSearchParams, which do not say what kind of field an entry came from.
  const getValue = (index: number) =>
    'getAll' in base && getPasswordNames(scope).includes(getKey(index))
      ? new Placeholder('hidden')
      : getEntry(index)[1];
  return { kind: 'map', name, size, getKey, getValue };
}
