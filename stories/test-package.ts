import { getSharedState } from '../addons/api/shared-state.ts';
import type { ExtendContext, TestPackage } from './annotations.ts';
import type { EventWrappers } from './framework-runtime.ts';
import { importTestPackage } from './import-test-package.ts';
import { hasSpies, logCall, prepareSpies } from './spies.ts';

/** @internal */
declare module '../addons/api/shared-state.ts' {
  interface SharedStates {
    'test-package': { loading?: Promise<TestPackage | undefined> };
  }
}

const getState = () => getSharedState('test-package', () => ({}));

async function startTestPackage(eventWrappers: EventWrappers): Promise<TestPackage | undefined> {
  const test = await importTestPackage();
  test?.configure(eventWrappers);
  if (test && 'onMockCall' in test) test.onMockCall(logCall);
  return test;
}

/** Stands in for a part of `storybook/test`, and says what is missing once it is used. */
const createMissing = (name: string) =>
  new Proxy(
    {},
    {
      get(_target, key) {
        // React looks at `$$typeof` when it describes the props of the story's component.
        if (typeof key === 'symbol' || key === 'then' || key === '$$typeof') return undefined;
        throw new Error(
          `previewkit: \`${name}\` comes from storybook/test, which could not be loaded. Install it with: npm install --save-dev storybook (with Storybook 8: @storybook/test)`,
        );
      },
    },
  );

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
 * Joins a story to the project's own `storybook/test`: resets and names its spies, logs their calls
 * as actions, and provides `canvas` and `userEvent`. The package is large, so it loads on first need.
 */
export const connectTestPackage =
  (eventWrappers: EventWrappers): ExtendContext =>
  (context, plays) => {
    const state = getState();
    // The workbench sets this when the project imports the package.
    const isImported = Reflect.get(globalThis, Symbol.for('previewkit.usesTestPackage'));
    if (!(state.loading || isImported || plays || hasSpies(context.args))) return undefined;
    state.loading ??= startTestPackage(eventWrappers);
    return state.loading.then((test) => {
      if (!test)
        return plays
          ? { canvas: createMissing('canvas'), userEvent: createMissing('userEvent') }
          : {};
      if (context.abortSignal.aborted) return {};
      prepareSpies(test, context);
      return { canvas: test.within(context.canvasElement), userEvent: createUserEvent(test) };
    });
  };
