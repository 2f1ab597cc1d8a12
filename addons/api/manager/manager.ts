import { ARG_TYPES_UPDATED, type ArgTypesUpdate } from '../../../channel/arg-types-event.ts';
import {
  GLOBALS_UPDATED,
  RESET_STORY_ARGS,
  SET_GLOBALS,
  STORY_ARGS_UPDATED,
  STORY_MISSING,
  STORY_PREPARED,
  UPDATE_GLOBALS,
  UPDATE_STORY_ARGS,
} from '../../../channel/core-events.ts';
import type { Globals, KeyPress, StoryData, ViewMode } from '../../../channel/events.ts';
import type { IndexEntry } from '../../../channel/index-entry.ts';
import { listen } from '../../../channel/listen.ts';
import type { ChannelLike, EventMap, Listener } from '../../../channel/types.ts';
import { logger } from '../../../logger/logger.ts';
import type { Addon } from '../addon.ts';
import { createRegistry, getSharedRegistry, setAddonShortcut, withRegistry } from './registry.ts';
import { computeKeys, matchesKeys } from './shortcuts.ts';
import { createStore } from './store.ts';
import type { AddonShortcut, Entry, ManagerApi, ManagerSetup } from './types.ts';

export interface ManagerState {
  /** Every story and docs page by its id, in the sidebar's order. Only the workbench has any. */
  index: ReadonlyMap<string, IndexEntry>;
  /** The selected entry. `story` follows once the preview has prepared it. */
  storyId?: string;
  story?: StoryData;
  viewMode: ViewMode;
  /** The addon's tab that shows in place of the story. */
  tabId?: string;
  globals: Globals;
  storyGlobals: Globals;
  userGlobals: Globals;
  entries: Entry[];
  shortcuts: AddonShortcut[];
  selectedPanel?: string;
  /** How often `openPanel` was called. */
  panelRequests: number;
  badges: ReadonlyMap<string, number>;
  addonState: ReadonlyMap<string, unknown>;
}

/**
 * The manager side without its user interface: it runs addons' setups, and mirrors the preview's
 * story and globals from the channel. It needs no React, so shortcuts work without panels.
 */
export class Manager {
  readonly api: ManagerApi;
  readonly state = createStore<ManagerState>({
    index: new Map(),
    viewMode: 'story',
    globals: {},
    storyGlobals: {},
    userGlobals: {},
    entries: [],
    shortcuts: [],
    panelRequests: 0,
    badges: new Map(),
    addonState: new Map(),
  });
  private readonly registry = createRegistry();
  private readonly started = new Map<string, { setup: ManagerSetup; teardown?: unknown }>();
  private readonly teardowns = new Set<() => void>();
  private adapt = (entry: Entry) => entry;
  private closed = false;

  constructor(channel: ChannelLike) {
    this.api = this.createApi(channel);
    this.teardowns
      .add(listen(channel, this.createMirror()))
      .add(this.registry.subscribe(() => this.sync()))
      .add(getSharedRegistry().subscribe(() => this.sync()));
    this.sync();
  }

  /** Runs a setup in this manager alone. */
  use(addonId: string, setup: ManagerSetup): void {
    this.registry.set({ setups: new Map(this.registry.get().setups).set(addonId, setup) });
  }

  /** Shows what `adapt` makes of each panel and tool. It is asked once for each. */
  adaptEntries(adapt: (entry: Entry) => Entry): void {
    const adapted = new WeakMap<Entry, Entry>();
    this.adapt = (entry) => {
      if (!adapted.has(entry)) adapted.set(entry, adapt(entry));
      return adapted.get(entry) as Entry;
    };
    this.sync();
  }

  addShortcuts(addons: Addon[]): void {
    for (const { name, shortcuts = [] } of addons) {
      for (const shortcut of shortcuts) this.api.setAddonShortcut(name, shortcut);
    }
  }

  /** Loads the manager side of each addon, and starts them in the order given. */
  async load(addons: Addon[]): Promise<void> {
    const modules = await Promise.all(
      addons.map(async ({ name, manager }) => {
        try {
          return { name, setup: ((await manager?.()) as { default?: ManagerSetup })?.default };
        } catch (error) {
          logger.error(
            `previewkit: the manager side of the addon "${name}" failed to load.`,
            error,
          );
          return { name };
        }
      }),
    );
    for (const { name, setup } of modules) if (typeof setup === 'function') this.use(name, setup);
  }

  /** Runs the shortcut that a key press stands for, and says whether there was one. */
  press(press: KeyPress): boolean {
    const { shortcuts, story } = this.state.get();
    const matches = shortcuts
      .map((shortcut) => ({ shortcut, keys: computeKeys(shortcut, story?.parameters) ?? [] }))
      .filter(({ keys }) => matchesKeys(keys, press));
    // Shift+K matches both `K` and `shift+K`; the one that names more keys wins.
    matches.sort((a, b) => b.keys.length - a.keys.length)[0]?.shortcut.action(this.api);
    return matches.length > 0;
  }

  close(): void {
    this.closed = true;
    for (const addonId of [...this.started.keys()]) this.stop(addonId);
    for (const teardown of this.teardowns) teardown();
    this.teardowns.clear();
  }

  private sync(): void {
    if (this.closed) return;
    const shared = getSharedRegistry();
    for (const [addonId, setup] of new Map([
      ...shared.get().setups,
      ...this.registry.get().setups,
    ])) {
      if (this.started.get(addonId)?.setup !== setup) this.start(addonId, setup);
    }
    const [own, common] = [this.registry.get(), shared.get()];
    this.state.set({
      entries: [...new Map([...common.entries, ...own.entries]).values()].map(this.adapt),
      shortcuts: [...new Map([...common.shortcuts, ...own.shortcuts]).values()],
    });
  }

  private start(addonId: string, setup: ManagerSetup): void {
    this.stop(addonId);
    const run = { setup, teardown: undefined as unknown };
    this.started.set(addonId, run);
    try {
      run.teardown = withRegistry(this.registry, () => setup(this.api));
    } catch (error) {
      logger.error(`previewkit: the addon "${addonId}" threw as it started.`, error);
    }
  }

  private stop(addonId: string): void {
    const teardown = this.started.get(addonId)?.teardown;
    this.started.delete(addonId);
    try {
      if (typeof teardown === 'function') teardown();
    } catch (error) {
      logger.error(`previewkit: the addon "${addonId}" threw as it stopped.`, error);
    }
  }

  private createMirror(): EventMap {
    const { get, set } = this.state;
    return {
      [STORY_PREPARED]: (story) => set({ story }),
      [ARG_TYPES_UPDATED]: (update: ArgTypesUpdate) => {
        const { story } = get();
        if (story?.id === update.id) set({ story: { ...story, ...update } });
      },
      [STORY_MISSING]: () => set({ story: undefined }),
      [STORY_ARGS_UPDATED]: ({ storyId, args }) => {
        const { story } = get();
        if (story?.id === storyId) set({ story: { ...story, args } });
      },
      [SET_GLOBALS]: ({ globals = {} }) => set({ globals, userGlobals: globals }),
      [GLOBALS_UPDATED]: ({ globals = {}, storyGlobals = {}, userGlobals = globals }) =>
        set({ globals, storyGlobals, userGlobals }),
    };
  }

  private createApi(channel: ChannelLike): ManagerApi {
    const { get, set } = this.state;
    const subscribe = (method: 'on' | 'once', type: string, listener: Listener) => {
      const off = () => {
        channel.off(type, listener);
        this.teardowns.delete(off);
      };
      channel[method](type, listener);
      this.teardowns.add(off);
      return off;
    };
    return {
      getChannel: () => channel,
      emit: (type, ...args) => channel.emit(type, ...args),
      on: (type, listener) => subscribe('on', type, listener as Listener),
      once: (type, listener) => void subscribe('once', type, listener as Listener),
      off: (type, listener) => channel.off(type, listener),
      getCurrentStoryData: () => get().story,
      getCurrentParameter: (key) => get().story?.parameters?.[key],
      updateStoryArgs: ({ id }, updatedArgs) =>
        channel.emit(UPDATE_STORY_ARGS, { storyId: id, updatedArgs }),
      resetStoryArgs: ({ id }, argNames) =>
        channel.emit(RESET_STORY_ARGS, { storyId: id, argNames }),
      getGlobals: () => get().globals,
      getStoryGlobals: () => get().storyGlobals,
      getUserGlobals: () => get().userGlobals,
      updateGlobals: (update) => {
        // Shown before the preview confirms, so that two quick toggles never read the same value.
        const userGlobals = { ...get().userGlobals, ...update };
        set({ userGlobals, globals: { ...userGlobals, ...get().storyGlobals } });
        channel.emit(UPDATE_GLOBALS, { globals: update });
      },
      getAddonState: <State>(addonId: string) => get().addonState.get(addonId) as State | undefined,
      setAddonState: <State>(addonId: string, update: State | ((state: State) => State)) => {
        const { addonState } = get();
        const next = update instanceof Function ? update(addonState.get(addonId) as State) : update;
        set({ addonState: new Map(addonState).set(addonId, next) });
      },
      setAddonShortcut: (addonId, shortcut) =>
        withRegistry(this.registry, () => setAddonShortcut(addonId, shortcut)),
      getShortcut: (actionName) => {
        const shortcut = get().shortcuts.find((each) => each.actionName === actionName);
        return shortcut && computeKeys(shortcut, get().story?.parameters);
      },
      getSelectedPanel: () => get().selectedPanel,
      setSelectedPanel: (selectedPanel) => set({ selectedPanel }),
      openPanel: (selectedPanel) => set({ selectedPanel, panelRequests: get().panelRequests + 1 }),
      setBadge: (panelId, count) => {
        const { badges } = get();
        if (badges.get(panelId) !== count) set({ badges: new Map(badges).set(panelId, count) });
      },
    };
  }
}
