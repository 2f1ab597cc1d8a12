import type { ArgValueType } from '../../addons/api/arg-type.ts';
import { isPlainObject } from '../is-plain-object.ts';

const MAX_GUESS_DEPTH = 4;

function describe(value: unknown, depth: number): ArgValueType {
  const name = typeof value;
  if (name !== 'object' && name !== 'undefined' && name !== 'bigint') return { name };
  const isTooDeep = depth >= MAX_GUESS_DEPTH;
  if (Array.isArray(value)) {
    const isKnown = value.length > 0 && !isTooDeep;
    const item = isKnown ? describe(value[0], depth + 1) : { name: 'other', value: 'unknown' };
    return { name: 'array', value: item };
  }
  // An element of React's or Vue's leads to the whole tree of its owner.
  if (isTooDeep || !isPlainObject(value) || '$$typeof' in value || '__v_isVNode' in value)
    return { name: 'object', value: {} };
  // Through the descriptors, so that no getter runs.
  const fields = Object.entries(Object.getOwnPropertyDescriptors(value));
  const types = fields.map(([key, field]) => [key, describe(field.value, depth + 1)]);
  return { name: 'object', value: Object.fromEntries(types) };
}

/** The type of an arg's value. That may be one side of a union, so it is marked with `isGuess`. */
export const guessType = (value: unknown, known?: object): ArgValueType =>
  Object.defineProperty({ ...known, ...describe(value, 0) }, 'isGuess', { value: true });
