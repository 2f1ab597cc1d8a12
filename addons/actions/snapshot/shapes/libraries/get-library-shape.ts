import type { Shape } from '../../types.ts';
import { createIteratedShape } from '../create-iterated-shape.ts';
import { createKeyedShape } from '../create-keyed-shape.ts';
import { getLineage } from '../get-lineage.ts';
import { readProperty } from '../read-property.ts';
import { getMobxShape } from './mobx.ts';
import { getVueShape } from './vue.ts';

const PREACT_SIGNAL = Symbol.for('preact-signals');
const IMMER_STATE = Symbol.for('immer-state');

const isSignal = (value: object): value is { peek(): unknown } =>
  readProperty(value, getLineage(value), 'brand') === PREACT_SIGNAL;

const getSignalShape = (value: object): Shape | undefined =>
  isSignal(value) ? createKeyedShape('object', 'Signal', ['value'], () => value.peek()) : undefined;

/** An Immer draft of a Map or a Set extends that class, but keeps its entries elsewhere. */
function getDraftShape(value: object): Shape | undefined {
  if (!(value instanceof Map || value instanceof Set) || !(IMMER_STATE in value)) return undefined;
  return value instanceof Map
    ? createIteratedShape('map', 'Map', value.size, value.entries())
    : createIteratedShape('set', 'Set', value.size, value.entries());
}

/**
 * The shape of a state library's value, as its users think of it. No library is imported: each is
 * known by the markers that it sets for its own use.
 */
export function getLibraryShape(value: object, getPlainShape: (plain: object) => Shape) {
  try {
    return (
      getVueShape(value, getPlainShape) ??
      getMobxShape(value) ??
      getSignalShape(value) ??
      getDraftShape(value)
    );
  } catch {
    // A strict Proxy, or a window of another origin, throws at a name that it does not know.
    return undefined;
  }
}
