import type { Shape } from '../../types.ts';
import { createIteratedShape } from '../create-iterated-shape.ts';
import { createKeyedShape } from '../create-keyed-shape.ts';
import { getLineage } from '../get-lineage.ts';
import { readProperty } from '../read-property.ts';
import { listGetters } from '../reflect.ts';

const ADMINISTRATION = 'mobx administration';

const scope = globalThis as {
  __mobxGlobals?: { trackingDerivation: unknown; allowStateReads: boolean };
};

/** Runs `read` as MobX's own `untracked` does, and without its warning about reads outside a reaction. */
export function withoutMobxTracking<Result>(read: () => Result): Result {
  const state = scope.__mobxGlobals;
  if (!state) return read();
  const { trackingDerivation, allowStateReads } = state;
  Object.assign(state, { trackingDerivation: null, allowStateReads: true });
  try {
    return read();
  } finally {
    Object.assign(state, { trackingDerivation, allowStateReads });
  }
}

/** MobX's record of an object. Its fields' names change in a production build. */
function findAdministration(value: object): object | undefined {
  const key = Object.getOwnPropertySymbols(value).find(
    ({ description }) => description === ADMINISTRATION,
  );
  return key && Reflect.get(value, key);
}

function getObservableShape(value: object, administration: object): Shape {
  const lineage = getLineage(value);
  const tables = Object.values(administration).filter((field) => field instanceof Map);
  const isObservable = (key: PropertyKey) => tables.some((table) => table.has(key));
  const inherited = lineage.owners.slice(1).flatMap(listGetters);
  const keys = [...new Set([...Object.getOwnPropertyNames(value), ...inherited])];
  return createKeyedShape('object', lineage.name, keys, (key) =>
    isObservable(key) ? Reflect.get(value, key) : readProperty(value, lineage, key),
  );
}

interface Box {
  get(): unknown;
}

/** MobX's classes, by the marker that each sets. */
interface Marked {
  isMobXObservableMap: Map<unknown, unknown>;
  isMobXObservableSet: Set<unknown>;
  isMobXObservableValue: Box;
  isMobXComputedValue: Box;
}

const isMarked = <Marker extends keyof Marked>(
  value: object,
  marker: Marker,
): value is Marked[Marker] => Reflect.get(value, marker) === true;

const createBoxShape = (name: string, box: Box) =>
  createKeyedShape('object', name, ['value'], () => box.get());

/** The shape of a MobX observable, or `undefined` for any other value. */
export function getMobxShape(value: object): Shape | undefined {
  if (!scope.__mobxGlobals) return undefined;
  if (isMarked(value, 'isMobXObservableMap'))
    return createIteratedShape('map', 'Map', value.size, value.entries());
  if (isMarked(value, 'isMobXObservableSet'))
    return createIteratedShape('set', 'Set', value.size, value.entries());
  if (isMarked(value, 'isMobXComputedValue')) return createBoxShape('Computed', value);
  if (isMarked(value, 'isMobXObservableValue')) return createBoxShape('Observable', value);
  const administration = findAdministration(value);
  if (!administration) return undefined;
  return Array.isArray(value)
    ? { kind: 'array', size: value.length, getValue: (index) => value[index] }
    : getObservableShape(value, administration);
}
