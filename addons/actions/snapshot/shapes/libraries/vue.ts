// Vue tracks each read of a reactive object or a ref, so these read what stands behind them.
import type { Shape } from '../../types.ts';
import { createKeyedShape } from '../create-keyed-shape.ts';
import { getLineage } from '../get-lineage.ts';
import { readProperty } from '../read-property.ts';
import { readOwn } from '../reflect.ts';

/** The markers that Vue's proxies answer to. */
interface Markers {
  __v_isReactive?: boolean;
  __v_isReadonly?: boolean;
  __v_raw?: object;
}

interface Ref {
  value: unknown;
  _rawValue?: unknown;
}

interface ComputedRef extends Ref {
  constructor: new (read: () => unknown) => ComputedRef;
  effect: { run(): unknown; stop(): void };
  dep: { track(): void };
}

/** What `toRef(object, key)` returns. */
interface PropertyRef extends Ref {
  _object: object;
  _key: PropertyKey;
}

const isRef = (value: unknown): value is Ref => readOwn(value, '__v_isRef') === true;
const isComputed = (ref: Ref): ref is ComputedRef => Object.hasOwn(ref, 'effect');
const isPropertyRef = (ref: Ref): ref is PropertyRef => Object.hasOwn(ref, '_object');

/** The plain object behind a reactive or read-only one. Any other value stays as it is. */
function toVueRaw(value: Markers): object {
  const isProxy = value.__v_isReactive === true || value.__v_isReadonly === true;
  const raw = isProxy && value.__v_raw;
  return raw && raw !== value ? toVueRaw(raw) : value;
}

/** Evaluates it inside a computed of our own, which takes the subscription and is then dropped. */
function readComputed(ref: ComputedRef): unknown {
  const own = new ref.constructor(() => ref.value);
  // From Vue 3.5 on, a computed is its own effect.
  if (Object.is(own.effect, own)) {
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

function readRef(ref: Ref): unknown {
  if (isComputed(ref)) return readComputed(ref);
  if (Object.hasOwn(ref, '_rawValue')) return ref._rawValue;
  if (isPropertyRef(ref)) return readUnwrapped(toVueRaw(ref._object), ref._key);
  // What is left is a custom ref, whose getter is the user's code.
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
function getStoreShape(store: { $id?: unknown }): Shape {
  const keys = Object.keys(store).filter(
    (key) => !isPiniaMember(key) && typeof readOwn(store, key) !== 'function',
  );
  const read = (key: string) => (key === '$id' ? store.$id : readUnwrapped(store, key));
  return createKeyedShape('object', 'Store', ['$id', ...keys], read);
}

/** The shape of a Vue ref or reactive object, or `undefined` for any other value. */
export function getVueShape(value: object, getPlainShape: (raw: object) => Shape) {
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
