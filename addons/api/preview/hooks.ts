import {
  FORCE_RE_RENDER,
  RESET_STORY_ARGS,
  UPDATE_GLOBALS,
  UPDATE_STORY_ARGS,
} from '../../../channel/core-events.ts';
import type { Args, Globals, UserValue } from '../../../channel/events.ts';
import { listen } from '../../../channel/listen.ts';
import type { Emit, EventMap } from '../../../channel/types.ts';
import { isObject } from '../read-field.ts';
import { getChannel } from '../window-channel.ts';
import { createHookOrderError, type Effect, type HookFrame, hookScope } from './hook-frame.ts';
import type { StoryContext } from './types.ts';

type Deps = readonly unknown[];

function getFrame(name: string): HookFrame {
  const frame = hookScope.STORYBOOK_HOOKS_CONTEXT;
  if (frame && frame.currentPhase !== 'NONE') return frame;
  throw new Error(
    `previewkit: ${name}() was called while no decorator or story function was running. Call it at the top of one, not in a component, an event handler or an effect. In a panel, use previewkit/manager-api.`,
  );
}

function haveChanged(deps: Deps | undefined, last: Deps | undefined): boolean {
  if (!deps || deps.length !== last?.length) return true;
  return deps.some((dep, index) => !Object.is(dep, last[index]));
}

/** The value of the next hook, created anew when `deps` is missing or has changed. */
function memoize<Value>(name: string, create: () => Value, deps?: Deps): Value {
  const frame = getFrame(name);
  const mounting = frame.currentPhase === 'MOUNT';
  if (mounting) frame.currentHooks.push({ name });
  const hook = mounting ? frame.currentHooks.at(-1) : frame.getNextHook();
  if (hook?.name !== name) {
    throw createHookOrderError(
      frame,
      `${name}() where its last render called ${hook?.name ?? 'no hook'}`,
    );
  }
  if (deps != null && !Array.isArray(deps)) {
    throw new TypeError(`previewkit: the dependencies of ${name}() must be an array.`);
  }
  if (haveChanged(deps, hook.deps)) {
    hook.memoizedState = create();
    hook.deps = deps;
  }
  return hook.memoizedState as Value;
}

function addEffect(name: string, create: Effect['create'], deps?: Deps): void {
  const effect = memoize(name, () => ({ create }), deps);
  const { currentEffects } = getFrame(name);
  if (!currentEffects.includes(effect)) currentEffects.push(effect);
}

/** A state cell that keeps its identity, and whose `set` renders the story again. */
function getCell<State, Action>(name: string, getInitial: () => State) {
  const frame = getFrame(name);
  return memoize(name, () => {
    const cell = {
      current: getInitial(),
      set(next: State) {
        // An object may have been changed in place, so only an equal primitive is no change.
        if (Object.is(next, cell.current) && !isObject(next)) return;
        cell.current = next;
        if (frame.currentPhase !== 'NONE') frame.hasUpdates = true;
        else if (frame.requestRender) frame.requestRender();
        else getChannel().emit(FORCE_RE_RENDER);
      },
      reduce: (state: State, _action: Action) => state,
      dispatch: (action: Action) => cell.set(cell.reduce(cell.current, action)),
    };
    return cell;
  }, []);
}

const emit: Emit = (type, ...args) => getChannel().emit(type, ...args);

/**
 * Keeps what `create` returns from render to render, until one of `deps` changes.
 * @example
 * const theme = useMemo(() => createTheme(mode), [mode]);
 */
export const useMemo = <Value>(create: () => Value, deps?: Deps): Value =>
  memoize('useMemo', create, deps);

/**
 * Keeps the same function from render to render, until one of `deps` changes.
 * @example
 * const close = useCallback(() => updateArgs({ open: false }), [updateArgs]);
 */
export const useCallback = <Callback>(callback: Callback, deps?: Deps): Callback =>
  memoize('useCallback', () => callback, deps);

/**
 * An object that lasts as long as the story is shown. Changing it renders nothing.
 * @example
 * const renders = useRef(0);
 * renders.current++;
 */
export const useRef = <Value>(initial: Value): { current: Value } =>
  memoize('useRef', () => ({ current: initial }), []);

/**
 * A value that lasts as long as the story is shown, and a function that sets it and renders the
 * story again.
 * @example
 * const [count, setCount] = useState(0);
 * const increment = () => setCount((previous) => previous + 1);
 */
export function useState<State>(
  initial: State | (() => State),
): [State, (update: State | ((state: State) => State)) => void] {
  const resolve = (value: unknown, ...args: State[]) =>
    (typeof value === 'function' ? value(...args) : value) as State;
  const cell = getCell<State, unknown>('useState', () => resolve(initial));
  cell.reduce = (state, update) => resolve(update, state);
  return [cell.current, cell.dispatch];
}

/**
 * State that changes through `reducer`, and the function that sends it an action.
 * @example
 * const [total, add] = useReducer((sum: number, amount: number) => sum + amount, 0);
 */
export function useReducer<State, Action>(
  reducer: (state: State, action: Action) => State,
  initial: State,
): [State, (action: Action) => void];
/** State that changes through `reducer`, and starts as `init(seed)`. */
export function useReducer<State, Action, Seed>(
  reducer: (state: State, action: Action) => State,
  seed: Seed,
  init: (seed: Seed) => State,
): [State, (action: Action) => void];
export function useReducer<State, Action>(
  reducer: (state: State, action: Action) => State,
  seed: State,
  init?: (seed: State) => State,
): [State, (action: Action) => void] {
  const cell = getCell<State, Action>('useReducer', () => (init ? init(seed) : seed));
  cell.reduce = reducer;
  return [cell.current, cell.dispatch];
}

/**
 * Runs `create` after the story has rendered. A function that it returns is its cleanup.
 * @example
 * useEffect(() => {
 *   document.body.classList.add(theme);
 *   return () => document.body.classList.remove(theme);
 * }, [theme]);
 */
export const useEffect = (create: () => unknown, deps?: Deps): void =>
  addEffect('useEffect', create, deps);

/**
 * Listens to the channel while the story is shown, and returns `emit`.
 * @example
 * const emit = useChannel({ 'notes/request': () => emit('notes/add', 'Hello') });
 */
export function useChannel(eventMap: EventMap = {}, deps: Deps = []): Emit {
  addEffect('useChannel', () => listen(getChannel(), eventMap), [
    ...Object.keys(eventMap),
    ...deps,
  ]);
  return emit;
}

const getContext = (name: string) => getFrame(name).currentContext as StoryContext;

/**
 * The context of the story that is rendering: its id, args, globals and parameters.
 * @example
 * const { id, viewMode } = useStoryContext();
 */
export const useStoryContext = <TArgs = Args>(): StoryContext<TArgs> =>
  getContext('useStoryContext') as StoryContext<TArgs>;

/**
 * One of the story's parameters, or `defaultValue` when it is not set.
 * @example
 * const layout = useParameter('layout', 'padded');
 */
export function useParameter<Value = UserValue>(key: string, defaultValue: Value): Value;
/** One of the story's parameters, or `undefined` when it is not set. */
export function useParameter<Value = UserValue>(key: string): Value | undefined;
export function useParameter(key: string, defaultValue?: unknown): unknown {
  return getContext('useParameter').parameters?.[key] ?? defaultValue;
}

/**
 * The story's args, a function that changes some, and one that resets some or all.
 * @example
 * const [{ open }, updateArgs, resetArgs] = useArgs();
 * const toggle = () => updateArgs({ open: !open });
 */
export function useArgs<TArgs = Args>(): [
  TArgs,
  (update: Partial<TArgs>) => void,
  (argNames?: (keyof TArgs)[]) => void,
] {
  const { id: storyId, args } = getContext('useArgs');
  const [update, reset] = memoize(
    'useArgs',
    () =>
      [
        (updatedArgs: Args) => emit(UPDATE_STORY_ARGS, { storyId, updatedArgs }),
        (names?: PropertyKey[]) => emit(RESET_STORY_ARGS, { storyId, argNames: names as string[] }),
      ] as const,
    [storyId],
  );
  return [args as TArgs, update, reset];
}

const updateGlobals = (globals: Globals) => emit(UPDATE_GLOBALS, { globals });

/**
 * The globals, and a function that changes some of them.
 * @example
 * const [{ theme }, updateGlobals] = useGlobals();
 * const darken = () => updateGlobals({ theme: 'dark' });
 */
export const useGlobals = (): [Globals, (update: Globals) => void] => [
  getContext('useGlobals').globals,
  updateGlobals,
];
