// Ways to look at a user's object without running the user's getters.
import type { UserValue } from '../../../../channel/events.ts';
import { isSvelteState } from '../libraries/svelte.ts';
import type { Kind } from '../types.ts';
import { memoize } from './memoize.ts';

/** Stands where a value is not read. */
export class Placeholder {
  declare kind: Kind;
  /** For a getter: runs it. */
  declare run: (() => unknown) | undefined;
  constructor(kind: Kind, run?: () => unknown) {
    this.kind = kind;
    this.run = run;
  }
}

export const getDescriptor = (owner: unknown, key: PropertyKey) =>
  owner ? Object.getOwnPropertyDescriptor(owner, key) : undefined;

/** The value of an own data property. */
export const readOwn = (owner: unknown, key: PropertyKey): UserValue =>
  getDescriptor(owner, key)?.value;

// A bound function prints as native too.
const printsAsNative = /* @__PURE__ */ memoize(
  (fn) =>
    /^[^{]*\{\s*\[native code]/.test(Function.prototype.toString.call(fn)) &&
    !/^bound /.test(readOwn(fn, 'name')),
);

/** Whether the browser made this function. */
export const isNative = (fn: unknown): boolean => typeof fn === 'function' && printsAsNative(fn);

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

export function getLineage(value: object): Lineage {
  const scope: UserValue = globalThis;
  const owners = [value];
  let name = '';
  // A Proxy can invent a chain of prototypes that never ends.
  for (let base = value; owners.length < 32; owners.push(base)) {
    base = Object.getPrototypeOf(base);
    if (!base || base === Object.prototype) break;
    const type = readOwn(base, 'constructor');
    if (readOwn(type, 'prototype') === base) {
      const platform = `${readOwn(type, 'name') ?? ''}`;
      name ||= platform;
      // In Node and happy-dom the platform's classes are written in JavaScript.
      if (
        isNative(type) ||
        (!isNative(scope.Event) && scope[platform] && value instanceof scope[platform])
      ) {
        return { name, platform, base, owners };
      }
    }
    // Iterators and generators have a tag, but no class.
    name ||= readOwn(base, Symbol.toStringTag) ?? '';
  }
  return { name, platform: 'Object', base: Object.prototype, owners };
}

/** A property as the user's code would see it, or a placeholder where their getter would run. */
export function readProperty(value: object, { owners, base }: Lineage, key: PropertyKey): unknown {
  for (const owner of owners) {
    const found = getDescriptor(owner, key);
    if (found) {
      const { get } = found;
      if (!get) return found.value;
      const run = () => get.call(value);
      return isNative(get) || isSvelteState(get) ? run() : new Placeholder('getter', run);
    }
  }
  return key in base ? Reflect.get(base, key, value) : new Placeholder('empty');
}

/** The platform's own property, or the result of its method, whatever overrides it. */
export function askPlatform(
  value: UserValue,
  base: object,
  key: string,
  argument?: string,
): UserValue {
  const run = (member: unknown) =>
    typeof member === 'function' ? member.call(value, argument) : member;
  try {
    return run(Reflect.get(base, key, value));
  } catch {
    // The platform refuses a Proxy, such as a reactive Map, which has methods of its own.
    return run(value[key]);
  }
}
