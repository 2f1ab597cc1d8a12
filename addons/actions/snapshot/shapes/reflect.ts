// Ways to look at a user's object without running the user's getters.
import { memoize } from './memoize.ts';

export const getDescriptor = (owner: unknown, key: PropertyKey) =>
  owner ? Object.getOwnPropertyDescriptor(owner, key) : undefined;

/** The value of an own data property. */
export const readOwn = (owner: unknown, key: PropertyKey): unknown =>
  getDescriptor(owner, key)?.value;

/** The names of a prototype's getters, without `constructor`, which is one for an iterator. */
export const listGetters = (prototype: object): string[] =>
  Object.getOwnPropertyNames(prototype).filter(
    (key) => key !== 'constructor' && getDescriptor(prototype, key)?.get,
  );

/** The source of a function whose body is `{ [native code] }`. */
const NATIVE_SOURCE = /^[^{]*\{\s*\[native code]/;

const printsAsNative = /* @__PURE__ */ memoize((fn) => {
  if (!NATIVE_SOURCE.test(Function.prototype.toString.call(fn))) return false;
  // A user's function prints as native too, once it is bound.
  return !String(readOwn(fn, 'name')).startsWith('bound ');
});

/** Whether the browser made this function. */
export const isNative = (fn: unknown): boolean => typeof fn === 'function' && printsAsNative(fn);

/** What the platform's properties hold and its methods return, for a value of the right class. */
interface PlatformAnswers {
  id: string;
  localName: string;
  nodeName: string;
  classList: Iterable<string>;
  shadowRoot: ShadowRoot | null | undefined;
  length: number;
  size: number | undefined;
  entries: IterableIterator<[unknown, unknown]>;
  buffer: ArrayBuffer | undefined;
  byteOffset: number | undefined;
  byteLength: number;
  toJSON: string | null | undefined;
  toString: string;
  [other: string]: unknown;
}

/** The platform's own property, or the result of its method, whatever overrides it. */
export function askPlatform<Key extends string>(
  value: object,
  base: object,
  key: Key,
  argument?: string,
): PlatformAnswers[Key] {
  const run = (member: unknown) =>
    typeof member === 'function' ? member.call(value, argument) : member;
  try {
    return run(Reflect.get(base, key, value));
  } catch {
    // The platform refuses a Proxy, such as a reactive Map, which has methods of its own.
    return run(Reflect.get(value, key));
  }
}
