// Vue tracks each read of a reactive object or a ref, so these read what stands behind them.
import type { UserValue } from '../../../../../channel/events.ts';
import type { Shape } from '../../types.ts';
import { createKeyedShape } from '../create-keyed-shape.ts';
import { getLineage } from '../get-lineage.ts';
import { readProperty } from '../read-property.ts';
import { readOwn } from '../reflect.ts';

const isRef = (value: UserValue) => readOwn(value, '__v_isRef') === true;
const isComputed = (ref: UserValue) => Object.hasOwn(ref, 'effect');

/** The plain object behind a reactive or read-only one. Any other value stays as it is. */
function toVueRaw(value: UserValue): UserValue {
  const isProxy = value.__v_isReactive === true || value.__v_isReadonly === true;
  const raw = isProxy && value.__v_raw;
  return raw && raw !== value ? toVueRaw(raw) : value;
}

/** Evaluates it inside a computed of our own, which takes the subscription and is then dropped. */
function readComputed(ref: UserValue): unknown {
  const own = new ref.constructor(() => ref.value);
  // From Vue 3.5 on, a computed is its own effect.
  if (own.effect === own) {
    own.dep.track = () => {};
    return own.value;
  }
  // Vue 3.4 and earlier.
  try {
    return own.effect.run();
  } finally {
    own.effect.stop();
  }
}

function readRef(ref: UserValue): unknown {
  if (isComputed(ref)) return readComputed(ref);
  if (Object.hasOwn(ref, '_rawValue')) return ref._rawValue;
  // `toRef(object, key)`. What is left is a custom ref, whose getter is the user's code.
  if (Object.hasOwn(ref, '_object')) return readUnwrapped(toVueRaw(ref._object), ref._key);
  return readProperty(ref, getLineage(ref), 'value');
}

/** A reactive object shows its refs as their values. */
function readUnwrapped(raw: object, key: PropertyKey): unknown {
  const value = readProperty(raw, getLineage(raw), key);
  const target = typeof value === 'object' && value ? toVueRaw(value) : undefined;
  return isRef(target) ? readRef(target) : value;
}

const isPiniaMember = (key: string) => key.startsWith('$') || key.startsWith('_');

/** A Pinia store as its state and getters, without its actions and Pinia's own members. */
function getStoreShape(store: UserValue): Shape {
  const keys = Object.keys(store).filter(
    (key) => !isPiniaMember(key) && typeof readOwn(store, key) !== 'function',
  );
  const read = (key: string) => (key === '$id' ? store.$id : readUnwrapped(store, key));
  return createKeyedShape('object', 'Store', ['$id', ...keys], read);
}

/** The shape of a Vue ref or reactive object, or `undefined` for any other value. */
export function getVueShape(value: UserValue, getPlainShape: (raw: object) => Shape) {
  const raw = toVueRaw(value);
  if (isRef(raw)) {
    const name = isComputed(raw) ? 'ComputedRef' : 'Ref';
    return createKeyedShape('object', name, ['value'], () => readRef(raw));
  }
  if (raw === value) return undefined;
  if (readOwn(raw, '$id') && readOwn(raw, '$patch')) return getStoreShape(raw);
  const shape = getPlainShape(raw);
  if (shape.kind !== 'object') return shape;
  const getValue = (index: number) => readUnwrapped(raw, shape.getKey?.(index) as PropertyKey);
  return { ...shape, getValue };
}
