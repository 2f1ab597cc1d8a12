import type { Shape } from '../types.ts';

type Entry = [key: unknown, value: unknown];

/** The shape of a collection whose `entries()` are read only as far as they are asked for. */
export function createIteratedShape(
  kind: 'map' | 'set',
  name: string,
  size: number,
  entries: Iterator<Entry>,
): Shape {
  const seen: Entry[] = [];
  const getEntry = (index: number) => {
    while (seen.length <= index) seen.push(entries.next().value);
    return seen[index] as Entry;
  };
  const getKey = (index: number) => getEntry(index)[0];
  if (kind === 'set') return { kind, name, size, getValue: getKey };
  return { kind, name, size, getKey, getValue: (index) => getEntry(index)[1] };
}
