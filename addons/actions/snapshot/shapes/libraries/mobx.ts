import type { UserValue } from '../../../../../channel/events.ts';
import type { Shape } from '../../types.ts';
import { createIteratedShape } from '../create-iterated-shape.ts';
import { createKeyedShape } from '../create-keyed-shape.ts';
import { getLineage } from '../get-lineage.ts';
import { readProperty } from '../read-property.ts';
import { listGetters } from '../reflect.ts';

const ADMINISTRATION = 'mobx administration';

const scope = globalThis as { __mobxGlobals?: object };

/** Runs `read` as MobX's own `untracked` does, and without its warning about reads outside a reaction. */
export function withoutMobxTracking<Result>(read: () => Result): Result {
  const state: UserValue = scope.__mobxGlobals;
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

function getObservableShape(value: UserValue, administration: object): Shape {
  const lineage = getLineage(value);
  const tables = Object.values(administration).filter((field) => field instanceof Map);
  const isObservable = (key: PropertyKey) => tables.some((table) => table.has(key));
  const inherited = lineage.owners.slice(1).flatMap(listGetters);
  const keys = [...new Set([...Object.getOwnPropertyNames(value), ...inherited])];
  return createKeyedShape('object', lineage.name, keys, (key) =>
    isObservable(key) ? value[key] : readProperty(value, lineage, key),
  );
}

/** The shape of a MobX observable, or `undefined` for any other value. */
export function getMobxShape(value: UserValue): Shape | undefined {
  if (!scope.__mobxGlobals) return undefined;
  if (value.isMobXObservableMap === true)
    return createIteratedShape('map', 'Map', value.size, value.entries());
  if (value.isMobXObservableSet === true)
    return createIteratedShape('set', 'Set', value.size, value.entries());
  if (value.isMobXObservableValue === true || value.isMobXComputedValue === true) {
    const name = value.isMobXComputedValue ? 'Computed' : 'Observable';
    return createKeyedShape('object', name, ['value'], () => value.get());
  }
  const administration = findAdministration(value);
  if (!administration) return undefined;
  return Array.isArray(value)
    ? { kind: 'array', size: value.length, getValue: (index) => value[index] }
    : getObservableShape(value, administration);
}
