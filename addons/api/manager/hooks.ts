import { useCallback, useLayoutEffect, useRef, useState } from 'react';
import type { Args, Globals, UserValue } from '../../../channel/events.ts';
import { listen } from '../../../channel/listen.ts';
import type { ChannelEvent, Emit, EventMap, Listener } from '../../../channel/types.ts';
import { useManagerScope, useManagerState } from './context.ts';
import type { KeyCollection, ManagerApi } from './types.ts';

const NO_ARGS: Args = {};

/**
 * What a panel or tool can read and do in the manager that shows it.
 * @example
 * const api = useManagerApi();
 * api.updateGlobals({ measureEnabled: true });
 */
export const useManagerApi = (): ManagerApi => useManagerScope('useManagerApi').manager.api;

/**
 * Listens to the channel while the component is mounted, and returns `emit`. The listeners of the
 * latest render are always the ones called, so `deps` is not needed.
 * @example
 * const emit = useChannel({ 'notes/added': (note) => setNotes([...notes, note]) });
 */
export function useChannel(eventMap: EventMap = {}, _deps?: readonly unknown[]): Emit {
  const { api } = useManagerScope('useChannel').manager;
  const latest = useRef(eventMap);
  useLayoutEffect(() => {
    latest.current = eventMap;
  });
  const names = JSON.stringify(Object.keys(eventMap));
  useLayoutEffect(() => {
    function forward(this: ChannelEvent, ...args: unknown[]) {
      (latest.current[this.type] as Listener | undefined)?.apply(this, args);
    }
    const types: string[] = JSON.parse(names);
    return listen(api.getChannel(), Object.fromEntries(types.map((type) => [type, forward])));
  }, [api, names]);
  return api.emit;
}

/**
 * The globals in force, a function that changes some, the story's own, and the user's.
 * @example
 * const [globals, updateGlobals] = useGlobals();
 * const toggle = () => updateGlobals({ grid: !globals.grid });
 */
export const useGlobals = (): [Globals, (update: Globals) => void, Globals, Globals] => [
  useManagerState('useGlobals', (state) => state.globals),
  useManagerApi().updateGlobals,
  useManagerState('useGlobals', (state) => state.storyGlobals),
  useManagerState('useGlobals', (state) => state.userGlobals),
];

/**
 * The story's args, a function that changes some, one that resets them, and the initial args.
 * @example
 * const [args, updateArgs] = useArgs();
 * const toggle = () => updateArgs({ disabled: !args.disabled });
 */
export function useArgs(): [Args, (update: Args) => void, (argNames?: string[]) => void, Args] {
  const story = useManagerState('useArgs', (state) => state.story);
  const api = useManagerApi();
  const id = story?.id ?? '';
  return [
    story?.args ?? NO_ARGS,
    useCallback((update) => api.updateStoryArgs({ id }, update), [api, id]),
    useCallback((argNames) => api.resetStoryArgs({ id }, argNames), [api, id]),
    story?.initialArgs ?? NO_ARGS,
  ];
}

/**
 * A parameter of the current story, or `defaultValue` if it has none.
 * @example
 * const { limit } = useParameter('notes', { limit: 10 });
 */
export function useParameter<Value = UserValue>(key: string, defaultValue: Value): Value;
/** A parameter of the current story, if it has one. */
export function useParameter<Value = UserValue>(key: string): Value | undefined;
export function useParameter(key: string, defaultValue?: unknown): unknown {
  return useManagerState('useParameter', (state) => state.story?.parameters?.[key]) ?? defaultValue;
}

/**
 * State that every panel and tool with this id shares, and that outlives them.
 * @example
 * const [count, setCount] = useAddonState('notes', 0);
 */
export function useAddonState<State = UserValue>(
  addonId: string,
  defaultState?: State,
): [State, (update: State | ((state: State) => State)) => void] {
  const stored = useManagerState('useAddonState', (state) => state.addonState.get(addonId));
  const api = useManagerApi();
  const [initial] = useState(() => defaultState as State);
  useLayoutEffect(() => {
    if (api.getAddonState(addonId) === undefined) api.setAddonState(addonId, () => initial);
  }, [api, addonId, initial]);
  return [
    stored === undefined ? initial : (stored as State),
    useCallback((update) => api.setAddonState(addonId, update), [api, addonId]),
  ];
}

/**
 * The keys of a shortcut after the user's settings, or `undefined` when it is off.
 * @example
 * const keys = useShortcut('measure')?.join('+');
 */
export function useShortcut(actionName: string): KeyCollection | undefined {
  useManagerState('useShortcut', (state) => state.shortcuts);
  useParameter('shortcuts');
  return useManagerApi().getShortcut(actionName);
}
