import { getSharedState } from '../addons/api/shared-state.ts';
import type { ExtendContext } from './annotations.ts';
import type { EventWrappers } from './framework-runtime.ts';
import { importTestPackage } from './import-test-package.ts';
import { getOwnTestPackages, type TestPackage } from './own-test-packages.ts';
import { hasSpies, logCall, prepareSpies, resetSpies } from './spies.ts';

/** @internal */
declare module '../addons/api/shared-state.ts' {
  interface SharedStates {
    'test-package': { loading?: Promise<TestPackage> };
    /** The `fn` of each package that has been set up. */
    'started-test-packages': WeakSet<object>;
  }
}

const getState = () => getSharedState('test-package', () => ({}));

const IS_IMPORTED = Symbol.for('previewkit.usesTestPackage');

/** Says that a package makes spies of its own, so that every story has them reset and logged. */
export const requireTestPackage = (): void => void Reflect.set(globalThis, IS_IMPORTED, true);

function start(test: TestPackage, eventWrappers: EventWrappers): void {
  const started = getSharedState('started-test-packages', () => new WeakSet());
  if (started.has(test.fn)) return;
  started.add(test.fn);
  test.configure(eventWrappers);
  if ('onMockCall' in test) test.onMockCall?.(logCall);
}

/** user-event 14.6.1 makes these read-only, and React Aria then throws as it replaces `focus`. */
function keepFocusWritable(): void {
  for (const name of ['focus', 'blur']) {
    const { get, set } = Object.getOwnPropertyDescriptor(HTMLElement.prototype, name) ?? {};
    if (!get || set) continue;
    const value = get.call(HTMLElement.prototype);
    Object.defineProperty(HTMLElement.prototype, name, { value, writable: true });
  }
}

function createUserEvent(test: TestPackage) {
  // `setup` replaces the clipboard with a stub, which would outlive the play function.
  const clipboard = Object.getOwnPropertyDescriptor(navigator, 'clipboard');
  // Storybook 8 has only the one that reports to its debugger.
  const { userEvent, uninstrumentedUserEvent = userEvent } = { ...test };
  const user = uninstrumentedUserEvent.setup();
  if (clipboard) Object.defineProperty(navigator, 'clipboard', clipboard);
  else Reflect.deleteProperty(navigator, 'clipboard');
  keepFocusWritable();
  return user;
}

/**
 * Joins a story to `storybook/test` or `previewkit/test`: resets and names its spies, logs their calls
 * as actions, and provides `canvas` and `userEvent`. The package is large, so it loads on first need.
 */
export const connectTestPackage =
  (eventWrappers: EventWrappers): ExtendContext =>
  (context, plays) => {
    const state = getState();
    // The workbench sets this when the project imports Storybook's package.
    const isImported = Reflect.get(globalThis, IS_IMPORTED) || getOwnTestPackages().length > 0;
    if (!(state.loading || isImported || plays || hasSpies(context.args))) return undefined;
    state.loading ??= importTestPackage();
    return state.loading.then((test) => {
      // A project that is changing its imports has both packages in use.
      const others = getOwnTestPackages().filter(({ fn }) => fn !== test.fn);
      for (const each of [test, ...others]) start(each, eventWrappers);
      if (context.abortSignal.aborted) return {};
      for (const each of [test, ...others]) resetSpies(each, context);
      prepareSpies(test, context);
      return { canvas: test.within(context.canvasElement), userEvent: createUserEvent(test) };
    });
  };
