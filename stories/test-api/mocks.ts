import * as vitest from '@vitest/spy';
import { logger } from '../../logger/logger.ts';

type Listener = (spy: vitest.MockInstance, args: unknown[]) => void;

const listeners = new Set<Listener>();

/** The spies that are reset before each story. */
export const mocks: Set<vitest.MockInstance> = new Set();

const made = new WeakSet<object>();
/** For a spy of `sb.mock()`, the implementation that it had when a story first began. */
const setUps = new WeakMap<object, vitest.Procedure | undefined>();

/** `automock` moves a module's spies from `mocks` to this set, as it does with Storybook's. */
function listModuleSpies(): vitest.MockInstance[] {
  const scope = globalThis as { __STORYBOOK_MODULE_MOCK_SPIES__?: Set<vitest.MockInstance> };
  scope.__STORYBOOK_MODULE_MOCK_SPIES__ ??= new Set();
  return [...scope.__STORYBOOK_MODULE_MOCK_SPIES__].filter((spy) => made.has(spy));
}
// The set must be there before the first module is mocked.
listModuleSpies();

function announce(spy: vitest.MockInstance): void {
  for (const listener of listeners) {
    try {
      listener(spy, spy.mock.lastCall ?? []);
    } catch (error) {
      logger.error('previewkit: a listener of onMockCall threw.', error);
    }
  }
}

/**
 * Vitest has no hook for a call, and a wrapper would not be the spy that `spyOn` installs. But each
 * call is numbered in a list, just before it runs. `mockClear` replaces that list.
 */
function track<Spy extends vitest.MockInstance>(spy: Spy): Spy {
  if (made.has(spy)) return spy;
  made.add(spy);
  mocks.add(spy);
  const watch = (list: number[]) =>
    Object.defineProperty(list, 'push', {
      configurable: true,
      value(number: number) {
        list[list.length] = number;
        announce(spy);
        return list.length;
      },
    });
  let order = watch(spy.mock.invocationCallOrder);
  Object.defineProperty(spy.mock, 'invocationCallOrder', {
    get: () => order,
    set(list: number[]) {
      order = watch(list);
    },
  });
  return spy;
}

/**
 * Makes a spy. Its calls show as actions once it has a name, which one among a story's args gets
 * from its key.
 * @example
 * export const Basic = { args: { onClick: fn() } };
 */
export function fn<Fn extends vitest.Procedure = vitest.Procedure>(
  implementation?: Fn,
): vitest.Mock<Fn> {
  const spy = vitest.fn(implementation) as vitest.Mock<Fn>;
  if (implementation?.name && !vitest.isMockFunction(implementation))
    spy.mockName(implementation.name);
  return track(spy);
}

/**
 * Puts a spy in the place of an object's method, until the next story begins.
 * @example
 * spyOn(window, 'confirm').mockReturnValue(true);
 */
export const spyOn: typeof vitest.spyOn = (...args: unknown[]) =>
  track(Reflect.apply(vitest.spyOn, undefined, args));

/**
 * Hears each call of each spy, and returns the function that stops that.
 * @example
 * const stop = onMockCall((spy, args) => console.log(spy.getMockName(), args));
 */
export function onMockCall(listener: Listener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Vitest's resets forget the name, and a spy without one is not logged. */
function reset(spy: vitest.MockInstance, method: 'mockReset' | 'mockRestore'): void {
  const name = spy.getMockName();
  spy[method]();
  spy.mockName(name);
}

/**
 * Forgets the calls of every spy.
 * @example
 * clearAllMocks();
 */
export function clearAllMocks(): void {
  for (const spy of [...mocks, ...listModuleSpies()]) spy.mockClear();
}

/**
 * Forgets the calls of every spy, and gives each its first implementation again.
 * @example
 * resetAllMocks();
 */
export function resetAllMocks(): void {
  for (const spy of [...mocks, ...listModuleSpies()]) reset(spy, 'mockReset');
}

/**
 * Resets every spy, and puts back the methods that `spyOn` replaced. A spy of `sb.mock()` keeps what
 * was set up before the first story. This runs before each story.
 * @example
 * restoreAllMocks();
 */
export function restoreAllMocks(): void {
  for (const spy of mocks) reset(spy, 'mockRestore');
  for (const spy of listModuleSpies()) {
    if (!setUps.has(spy)) setUps.set(spy, spy.getMockImplementation());
    reset(spy, 'mockReset');
    const setUp = setUps.get(spy);
    if (setUp) spy.mockImplementation(setUp);
  }
}

/**
 * Gives a mocked function or object the type of a spy. It returns what it is given.
 * @example
 * mocked(getUser).mockReturnValue({ name: 'Ada' });
 */
export const mocked: {
  <Item>(item: Item, options?: false | { partial?: false; deep?: false }): vitest.MaybeMocked<Item>;
  <Item>(item: Item, options: true | { partial?: false; deep: true }): vitest.MaybeMockedDeep<Item>;
  <Item>(item: Item, options: { partial: true; deep?: false }): vitest.MaybePartiallyMocked<Item>;
  <Item>(item: Item, options: { partial: true; deep: true }): vitest.MaybePartiallyMockedDeep<Item>;
} = (item: unknown) => item as never;

/** Module mocks, for `.storybook/preview.*`. */
export const sb: {
  /** Replaces a module in every story. The workbench reads the call from the file's source. */
  mock(module: string | Promise<unknown>, options?: { spy?: boolean }): void;
} = { mock() {} };
