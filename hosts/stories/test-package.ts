import { action } from '../../addons/actions/preview/action.ts';
import type { StoryContext } from '../../addons/api/preview/types.ts';
import { getSharedState } from '../../addons/api/shared-state.ts';
import type { UserValue } from '../../channel/events.ts';
import type { ExtendContext, TestPackage } from './annotations.ts';
import { isPlainObject } from './combine-annotations.ts';

const MAX_ARG_DEPTH = 5;
/** What a spy is called until it is given a name. Its calls are not logged until then. */
const UNNAMED = /^(spy|vi\.fn\(\))$/;

const getState = () =>
  getSharedState('test-package', () => ({
    loading: undefined as Promise<TestPackage | undefined> | undefined,
    logsCalls: true,
    /** Spies around an `action()`, which logs for itself. */
    quiet: new WeakSet<object>(),
  }));

async function importTestPackage(): Promise<TestPackage | undefined> {
  // The package puts its own `expect` in the place of a test runner's as it loads.
  const expectKey = Symbol.for('expect-global');
  const runnersExpect = Object.getOwnPropertyDescriptor(globalThis, expectKey);
  let test: TestPackage;
  try {
    test = await import('storybook/test');
  } catch {
    return undefined;
  }
  if (runnersExpect) Object.defineProperty(globalThis, expectKey, runnersExpect);
  // A bundler puts an empty module in the place of an optional package that is missing.
  if (!test.onMockCall) return undefined;
  test.onMockCall((spy, args) => {
    const { logsCalls, quiet } = getState();
    const name = spy.getMockName();
    if (logsCalls && !quiet.has(spy) && !UNNAMED.test(name)) action(name)(...args);
  });
  return test;
}

/** Each spy among the args, with the key that holds it. */
function findSpies(value: UserValue, key = '', depth = 0, seen = new Set()): [string, UserValue][] {
  if (typeof value === 'function') return value._isMockFunction ? [[key, value]] : [];
  const isList = Array.isArray(value);
  if (depth > MAX_ARG_DEPTH || !(isList || isPlainObject(value)) || seen.has(value)) return [];
  seen.add(value);
  return Object.entries(Object.getOwnPropertyDescriptors(value)).flatMap(([name, field]) =>
    findSpies(field.value, isList ? '' : name, depth + 1, seen),
  );
}

/** Stands in for a part of `storybook/test`, and says what is missing once it is used. */
const createMissing = (name: string) =>
  new Proxy(
    {},
    {
      get(_target, key) {
        if (typeof key === 'symbol' || key === 'then') return undefined;
        throw new Error(
          `previewkit: \`${name}\` comes from storybook/test, which could not be loaded. Install it with: npm install --save-dev storybook`,
        );
      },
    },
  );

function prepareSpies(test: TestPackage, context: StoryContext): void {
  const { args, unmappedArgs, initialArgs, parameters } = context;
  const { mockReset, clearMocks, restoreMocks = true } = parameters.test ?? {};
  if (mockReset) test.resetAllMocks();
  else if (clearMocks) test.clearAllMocks();
  else if (restoreMocks) test.restoreAllMocks();

  const state = getState();
  state.logsCalls = !parameters.actions?.disable;
  for (const [key, spy] of findSpies(args)) if (key) spy.mockName(key);
  // So that `expect(args.onClick).toHaveBeenCalled()` works for an `action()` too.
  for (const [name, value] of Object.entries(args)) {
    if (typeof value !== 'function' || !value.isAction || value._isMockFunction) continue;
    const spy = test.fn(value).mockName(name);
    state.quiet.add(spy);
    for (const each of [args, unmappedArgs, initialArgs])
      if (each[name] === value) each[name] = spy;
  }
}

function createUserEvent(test: TestPackage) {
  // `setup` replaces the clipboard with a stub, which would outlive the play function.
  const clipboard = Object.getOwnPropertyDescriptor(navigator, 'clipboard');
  const user = test.uninstrumentedUserEvent.setup();
  if (clipboard) Object.defineProperty(navigator, 'clipboard', clipboard);
  else Reflect.deleteProperty(navigator, 'clipboard');
  return user;
}

/**
 * Joins a story to the project's own `storybook/test`: resets and names its spies, logs their calls
 * as actions, and provides `canvas` and `userEvent`. The package is large, so it loads on first need.
 */
export const connectTestPackage: ExtendContext = (context, plays) => {
  const state = getState();
  // The workbench sets this when the project imports the package.
  const isImported = Reflect.get(globalThis, Symbol.for('previewkit.usesTestPackage'));
  if (!(state.loading || isImported || plays || findSpies(context.args).length)) return undefined;
  state.loading ??= importTestPackage();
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
