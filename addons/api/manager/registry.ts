import { logger } from '../../../logger/logger.ts';
import { getSharedState } from '../shared-state.ts';
import { createStore, type Store } from './store.ts';
import type { AddonShortcut, AddonType, Entry, ManagerSetup, Panel, Tool } from './types.ts';

/** The kinds of entry that `addons.add` takes. */
export const types = {
  /** A tab among the panels. */
  PANEL: 'panel',
  /** A control in the toolbar. */
  TOOL: 'tool',
} as const;

export interface Registered {
  setups: ReadonlyMap<string, ManagerSetup>;
  entries: ReadonlyMap<string, Entry>;
  shortcuts: ReadonlyMap<string, AddonShortcut>;
}

export type Registry = Store<Registered>;

export const createRegistry = (): Registry =>
  createStore<Registered>({ setups: new Map(), entries: new Map(), shortcuts: new Map() });

/** @internal */
declare module '../shared-state.ts' {
  interface SharedStates {
    registry: { shared: Registry; target: Registry };
  }
}

const getState = () =>
  getSharedState('registry', () => {
    const shared = createRegistry();
    return { shared, target: shared };
  });

/** What was registered outside any setup. Every manager in the window shows it. */
export const getSharedRegistry = (): Registry => getState().shared;

/** Sends what `callback` registers to one manager's registry, so that it goes with that manager. */
export function withRegistry<Result>(registry: Registry, callback: () => Result): Result {
  const state = getState();
  const outer = state.target;
  state.target = registry;
  try {
    return callback();
  } finally {
    state.target = outer;
  }
}

/** Runs `setup` in every manager of this window. The same id replaces the earlier one. */
export function register(addonId: string, setup: ManagerSetup): void {
  if (typeof setup !== 'function') {
    logger.warn(`previewkit: addons.register("${addonId}") needs a function, so it was ignored.`);
    return;
  }
  const { target } = getState();
  target.set({ setups: new Map(target.get().setups).set(addonId, setup) });
}

/** Adds a panel or a tool. The same id replaces the earlier one. */
export function add(
  id: string,
  entry: (Panel | Tool) & { type: AddonType },
  react?: Entry['react'],
): void {
  const problem =
    entry?.type !== types.PANEL && entry?.type !== types.TOOL
      ? `its type is "${entry?.type}", and only types.PANEL and types.TOOL are supported`
      : !entry.render && 'it has no `render` component';
  if (problem) {
    logger.warn(`previewkit: addons.add("${id}") was ignored: ${problem}.`);
    return;
  }
  addEntry({ ...entry, id, react });
}

/** Adds an entry of any type, unchecked. */
export function addEntry(entry: Entry): void {
  const { target } = getState();
  target.set({ entries: new Map(target.get().entries).set(entry.id, entry) });
}

/**
 * Adds a keyboard shortcut, which never fires while someone types.
 * @example
 * setAddonShortcut('notes', {
 *   label: 'Show the notes',
 *   actionName: 'notes',
 *   defaultShortcut: ['alt', 'N'],
 *   action: (api) => api.setSelectedPanel('notes/panel'),
 * });
 */
export function setAddonShortcut(addonId: string, shortcut: AddonShortcut): void {
  // Keys that are no list would throw at every press, and so stop all the other shortcuts.
  if (!Array.isArray(shortcut.defaultShortcut ?? [])) {
    logger.warn(`previewkit: a shortcut of "${addonId}" was ignored: its keys must be an array.`);
    return;
  }
  const { target } = getState();
  const id = `${addonId}/${shortcut.actionName}`;
  target.set({ shortcuts: new Map(target.get().shortcuts).set(id, shortcut) });
}
