import { type Fields, isObject, readField } from '../../addons/api/read-field.ts';
import type { TestPackage } from '../own-test-packages.ts';

export interface AutomockOptions {
  /** The project's test package, so that its `mocked` and `expect` know the spies. */
  test: TestPackage;
  /** Whether each function still runs its own code. */
  spy: boolean;
}

const storybook = globalThis as {
  /** The spies whose calls Storybook 9 and 10, and `previewkit/test`, forget before each story. */
  __STORYBOOK_MODULE_MOCK_SPIES__?: Set<unknown>;
  /** Only Storybook 11 has this. It restores a module's spies like any other. */
  __STORYBOOK_CREATE_MOCK_INSTANCE__?: unknown;
};

/** A function or a class. */
type Callable = ((...args: unknown[]) => unknown) & { _isMockFunction?: boolean };

const isCallable = (value: unknown): value is Callable => typeof value === 'function';

const FUNCTION_KEYS = ['length', 'name', 'prototype', 'arguments', 'caller'];

/** An object's own and inherited properties, short of those that all objects and functions have. */
function listProperties(object: object): Map<string, PropertyDescriptor> {
  const parent = Object.getPrototypeOf(object);
  const isLast = !parent || parent === Object.prototype || parent === Function.prototype;
  const skipped = typeof object === 'function' ? FUNCTION_KEYS : ['constructor'];
  const own = Object.entries(Object.getOwnPropertyDescriptors(object));
  return new Map([
    ...(isLast || typeof parent[Symbol.toStringTag] === 'string' ? [] : listProperties(parent)),
    ...own.filter(([key]) => !skipped.includes(key)),
  ]);
}

function createSpy(real: Callable, name: string, { test, spy }: AutomockOptions) {
  function callReal(this: unknown, ...args: unknown[]): unknown {
    // Storybook 9 and 10 call a spy's function plainly, also for `new`.
    const isNew = new.target !== undefined || /^class\b/.test(String(real));
    return isNew ? Reflect.construct(real, args, mock) : real.apply(this, args);
  }
  const mock = (spy ? test.fn(callReal) : test.fn()).mockName(name);
  if (!storybook.__STORYBOOK_CREATE_MOCK_INSTANCE__) {
    // What `preview.*` has set up at its top level then lasts through every story.
    test.mocks.delete(mock);
    storybook.__STORYBOOK_MODULE_MOCK_SPIES__?.add(mock);
  }
  return mock;
}

/**
 * A module's exports with a spy for each function, at any depth. Without `spy`, the functions
 * return nothing and the arrays are empty.
 */
export function automock(module: Fields, names: string[], options: AutomockOptions) {
  const made = new Map<unknown, unknown>();

  function fill(target: object, real: object): void {
    for (const [key, field] of listProperties(real)) {
      // A spy's own methods, such as `mockReset`, stay.
      if (typeof target === 'function' && Object.hasOwn(target, key)) continue;
      const mocked =
        'value' in field
          ? { value: mock(field.value, key), writable: true }
          : !options.spy && { get() {}, set() {} };
      if (mocked) Reflect.defineProperty(target, key, { ...field, ...mocked });
      else if (target !== real) Reflect.defineProperty(target, key, field);
    }
  }

  function mockFunction(real: Callable, name: string): unknown {
    const spy = createSpy(real, name, options);
    made.set(real, spy);
    fill(spy, real);
    if (real.prototype) {
      Object.setPrototypeOf(spy.prototype, real.prototype);
      fill(spy.prototype, real.prototype);
    }
    return spy;
  }

  function mock(real: unknown, name: string): unknown {
    if (made.has(real)) return made.get(real);
    if (isCallable(real)) return real._isMockFunction ? real : mockFunction(real, name);
    if (!isObject(real)) return real;
    if (Array.isArray(real)) return options.spy ? real : [];
    const kind = Object.prototype.toString.call(real);
    if (kind !== '[object Object]' && kind !== '[object Module]') return real;
    // A spied object stays itself, so that its private fields and its other holders still work.
    const target: Fields = options.spy && Object.isExtensible(real) ? real : {};
    made.set(real, target);
    if (kind === '[object Module]')
      for (const key of Object.keys(real)) target[key] = mock(real[key], key);
    else fill(target, real);
    return target;
  }

  // A CommonJS module's names may only be found on its default export.
  const read = (name: string) => (name in module ? module[name] : readField(module.default, name));
  return Object.fromEntries(names.map((name) => [name, mock(read(name), name)]));
}
