import { readField } from '../../../api/read-field.ts';
import { isNative, readOwn } from './reflect.ts';

/** A Proxy can invent a chain of prototypes that never ends. */
const LONGEST_CHAIN = 32;

/** A value's chain of prototypes, parted into what the user wrote and what the platform provides. */
export interface Lineage {
  /** The name of its nearest class. */
  name: string;
  /** The name of its nearest class that is the platform's, such as `Map` or `Object`. */
  platform: string;
  /** That class's prototype. Unlike `instanceof`, it works for values from another frame. */
  base: object;
  /** The value, and then the prototypes that the user wrote. */
  owners: object[];
}

/** In Node and happy-dom the platform's classes are written in JavaScript, so none is native. */
function isEmulatedClass(className: string, value: object): boolean {
  if (isNative(globalThis.Event)) return false;
  const type = readField(globalThis, className);
  return typeof type === 'function' && value instanceof type;
}

export function getLineage(value: object): Lineage {
  const owners = [value];
  let name = '';
  let prototype = Object.getPrototypeOf(value);
  while (prototype && prototype !== Object.prototype && owners.length < LONGEST_CHAIN) {
    const type = readOwn(prototype, 'constructor');
    if (readOwn(type, 'prototype') === prototype) {
      const className = `${readOwn(type, 'name') ?? ''}`;
      name ||= className;
      if (isNative(type) || isEmulatedClass(className, value)) {
        return { name, platform: className, base: prototype, owners };
      }
    }
    // Iterators and generators have a tag, but no class.
    const tag = readOwn(prototype, Symbol.toStringTag);
    if (typeof tag === 'string') name ||= tag;
    owners.push(prototype);
    prototype = Object.getPrototypeOf(prototype);
  }
  return { name, platform: 'Object', base: Object.prototype, owners };
}
