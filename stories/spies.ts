import { action } from '../addons/actions/preview/action.ts';
import type { StoryContext } from '../addons/api/preview/types.ts';
import { getSharedState } from '../addons/api/shared-state.ts';
import type { Args } from '../channel/events.ts';
import { isPlainObject } from './is-plain-object.ts';
import type { TestPackage } from './own-test-packages.ts';

const MAX_ARG_DEPTH = 5;
/** What a spy is called until it is given a name. Its calls are not logged until then. */
const UNNAMED = /^(spy|vi\.fn\(\))$/;

/** @internal */
declare module '../addons/api/shared-state.ts' {
  interface SharedStates {
    spies: {
      logsCalls: boolean;
      /** Spies that log for themselves, as one around an `action()` does. */
      quiet: WeakSet<object>;
    };
    'hidden-spies': Set<RegExp>;
  }
}

const getState = () => getSharedState('spies', () => ({ logsCalls: true, quiet: new WeakSet() }));

const getHidden = () => getSharedState('hidden-spies', () => new Set([UNNAMED]));

/** Keeps the calls of the spies with such a name out of the actions. */
export const hideCalls = (names: RegExp): void => void getHidden().add(names);

/** A function among the args. It may be a spy, or an `action()`. */
type Handler = ((...args: unknown[]) => unknown) & {
  _isMockFunction?: boolean;
  isAction?: boolean;
};

type Spy = Handler & { getMockName(): string; mockName(name: string): unknown };

const isSpy = (handler: Handler): handler is Spy => !!handler._isMockFunction;

/** A handler and its place. */
interface Callback {
  holder: object;
  key: string;
  value: Handler;
}

function findCallbacks(holder: unknown, depth = 0, seen = new Set()): Callback[] {
  const isContainer = Array.isArray(holder) || isPlainObject(holder);
  if (depth > MAX_ARG_DEPTH || !isContainer || seen.has(holder)) return [];
  seen.add(holder);
  // Through the descriptors, so that no getter runs.
  return Object.entries(Object.getOwnPropertyDescriptors(holder)).flatMap(([key, { value }]) =>
    typeof value === 'function' ? { holder, key, value } : findCallbacks(value, depth + 1, seen),
  );
}

export const hasSpies = (args: object): boolean =>
  findCallbacks(args).some(({ value }) => isSpy(value));

/** Logs a call of a spy as an action. */
export function logCall(spy: { getMockName(): string }, args: unknown[]): void {
  const { logsCalls, quiet } = getState();
  const name = spy.getMockName();
  const isHidden = [...getHidden()].some((names) => names.test(name));
  if (logsCalls && !quiet.has(spy) && !isHidden) action(name)(...args);
}

/** The spy that takes the place of a function, if it needs one. */
function createStandIn(test: TestPackage, value: Handler): Handler | undefined {
  // So that `expect(args.onClick).toHaveBeenCalled()` works for an `action()` too.
  if (!isSpy(value)) return value.isAction ? test.fn(value) : undefined;
  if ('onMockCall' in test || getState().quiet.has(value)) return undefined;
  // Storybook 8.0 has no way to hear of calls.
  return new Proxy(value, {
    apply(spy, self, args) {
      logCall(spy, args);
      return Reflect.apply(spy, self, args);
    },
  });
}

/** Does to a package's spies what `parameters.test` asks for. */
export function resetSpies(test: TestPackage, { parameters }: StoryContext): void {
  const { mockReset, clearMocks, restoreMocks = true } = parameters.test ?? {};
  if (mockReset) test.resetAllMocks();
  else if (clearMocks) test.clearAllMocks();
  else if (restoreMocks) test.restoreAllMocks();
}

/** Names the spies among a story's args after their keys. */
export function prepareSpies(
  test: TestPackage,
  context: Pick<StoryContext, 'args' | 'initialArgs' | 'parameters'> & { unmappedArgs?: Args },
): void {
  const { args, unmappedArgs = args, initialArgs, parameters } = context;
  const state = getState();
  state.logsCalls = !parameters.actions?.disable;
  for (const { holder, key, value } of findCallbacks(args)) {
    const standIn = createStandIn(test, value);
    const spy = standIn || value;
    if (isSpy(spy) && !Array.isArray(holder)) spy.mockName(key);
    if (!standIn) continue;
    state.quiet.add(standIn);
    // A frozen object keeps its function: `Reflect.set` does not throw.
    for (const each of holder === args ? [args, unmappedArgs, initialArgs] : [holder])
      if (Reflect.get(each, key) === value) Reflect.set(each, key, standIn);
  }
}
