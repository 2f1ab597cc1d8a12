import type { ComponentType, ReactNode } from 'react';
import type {
  Args,
  EventName,
  Globals,
  StoryData,
  UserValue,
  ViewMode,
} from '../../../channel/events.ts';
import type { ChannelLike, Emit, Listener } from '../../../channel/types.ts';
import type { AddonReact } from './addon-react.ts';

interface AddonEntry {
  title: ReactNode | ComponentType;
  /** The key of `parameters` whose `disable: true` hides it for a story. */
  paramKey?: string;
  /** Whether it shows for the current story. @default always */
  match?(location: { storyId?: string; viewMode: ViewMode }): boolean;
}

export interface Panel extends AddonEntry {
  /** Stays mounted while another tab is selected, with `active` false. */
  render: ComponentType<{ active: boolean }>;
}

export interface Tool extends AddonEntry {
  render: ComponentType<{ active: boolean }>;
}

export type AddonType = 'panel' | 'tool';
export type Entry = (Panel | Tool) & {
  id: string;
  type: AddonType;
  /** The React that it is written for. A built-in addon has none, since it is bundled with its host. */
  react?: AddonReact | 'unknown';
};

/** A key and its modifiers, such as `['M']` or `['alt', 'shift', 'K']`. */
export type KeyCollection = string[];

export interface AddonShortcut {
  label: string;
  /** Its key in `parameters.shortcuts`, where users rebind it or turn it off. */
  actionName: string;
  defaultShortcut: KeyCollection;
  /** Accepted for compatibility. */
  showInMenu?: boolean;
  action(api: ManagerApi): void;
}

/** What a manager-side addon can read and do. */
export interface ManagerApi {
  getChannel(): ChannelLike;
  emit: Emit;
  /** Listens until the returned function is called, or the manager closes. */
  on<Name extends EventName>(type: Name, listener: Listener<Name>): () => void;
  once<Name extends EventName>(type: Name, listener: Listener<Name>): void;
  off<Name extends EventName>(type: Name, listener: Listener<Name>): void;
  getCurrentStoryData(): StoryData | undefined;
  getCurrentParameter<Value = UserValue>(key: string): Value | undefined;
  updateStoryArgs(story: { id: string }, updatedArgs: Args): void;
  resetStoryArgs(story: { id: string }, argNames?: string[]): void;
  getGlobals(): Globals;
  /** The globals that the current story fixes. The user cannot change these. */
  getStoryGlobals(): Globals;
  getUserGlobals(): Globals;
  updateGlobals(globals: Globals): void;
  getAddonState<State = UserValue>(addonId: string): State | undefined;
  setAddonState<State>(addonId: string, update: State | ((state: State) => State)): void;
  setAddonShortcut(addonId: string, shortcut: AddonShortcut): void;
  /** The keys of a shortcut after the user's settings, or `undefined` when it is off. */
  getShortcut(actionName: string): KeyCollection | undefined;
  getSelectedPanel(): string | undefined;
  setSelectedPanel(panelId: string): void;
  /** Selects a panel, and opens the dock or the workbench's pane if that is collapsed. */
  openPanel(panelId: string): void;
  /** Shows a count on a panel's tab. Zero hides it. */
  setBadge(panelId: string, count: number): void;
}

/** Starts an addon's manager side. A function that it returns is its teardown. */
export type ManagerSetup = (api: ManagerApi) => unknown;
