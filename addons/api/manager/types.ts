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
  /** Its name: text, an element or a component. */
  title: ReactNode | ComponentType;
  /** The key of `parameters` whose `disable: true` hides it for a story. */
  paramKey?: string;
  /** Whether it shows for the current story. @default always */
  match?(location: { storyId?: string; viewMode: ViewMode }): boolean;
}

/** A tab among the panels. */
export interface Panel extends AddonEntry {
  /** Stays mounted while another tab is selected, with `active` false. */
  render: ComponentType<{ active: boolean }>;
}

/** A control in the toolbar. */
export interface Tool extends AddonEntry {
  /** Draws the control. */
  render: ComponentType<{ active: boolean }>;
}

export type AddonType = 'panel' | 'tool';

export interface EntryProps {
  active: boolean;
  /** For a wrapper around the story: the ref of the element that the story is to go into. */
  slot?(element: HTMLElement | null): void;
}

export type Entry = AddonEntry & {
  id: string;
  /** Only the workbench has tabs and wrappers, for addons that are written for Storybook. */
  type: AddonType | 'tab' | 'preview';
  render: ComponentType<EntryProps>;
  /** The React that it is written for. A built-in addon has none, since it is bundled with its host. */
  react?: AddonReact | Promise<AddonReact | undefined>;
};

/** A key and its modifiers, such as `['M']` or `['alt', 'shift', 'K']`. */
export type KeyCollection = string[];

/** A keyboard shortcut of an addon. */
export interface AddonShortcut {
  /** Says what it does, in the list of shortcuts. */
  label: string;
  /** Its key in `parameters.shortcuts`, where users rebind it or turn it off. */
  actionName: string;
  /** The keys, until a user rebinds them. */
  defaultShortcut: KeyCollection;
  /** Accepted for compatibility. */
  showInMenu?: boolean;
  /** Runs when the keys are pressed. */
  action(api: ManagerApi): void;
}

/** What a manager-side addon can read and do. */
export interface ManagerApi {
  /** The manager's channel. */
  getChannel(): ChannelLike;
  /** Sends an event on the channel. */
  emit: Emit;
  /** Listens until the returned function is called, or the manager closes. */
  on<Name extends EventName>(type: Name, listener: Listener<Name>): () => void;
  /** Listens for the next such event alone. */
  once<Name extends EventName>(type: Name, listener: Listener<Name>): void;
  /** Removes a listener. */
  off<Name extends EventName>(type: Name, listener: Listener<Name>): void;
  /** The story that is shown, once the preview has prepared it. */
  getCurrentStoryData(): StoryData | undefined;
  /** A parameter of the current story. */
  getCurrentParameter<Value = UserValue>(key: string): Value | undefined;
  /** Changes some of a story's args. */
  updateStoryArgs(story: { id: string }, updatedArgs: Args): void;
  /** Gives the named args, or all of them, their initial values. */
  resetStoryArgs(story: { id: string }, argNames?: string[]): void;
  /** The globals in force: the user's, with the story's own on top. */
  getGlobals(): Globals;
  /** The globals that the current story fixes. The user cannot change these. */
  getStoryGlobals(): Globals;
  /** The globals as the user has set them. */
  getUserGlobals(): Globals;
  /** Changes some of the user's globals. */
  updateGlobals(globals: Globals): void;
  /** The state that is kept under this id, as in `useAddonState`. */
  getAddonState<State = UserValue>(addonId: string): State | undefined;
  /** Sets that state to a value, or to what a function makes of it. */
  setAddonState<State>(addonId: string, update: State | ((state: State) => State)): void;
  /** Adds a keyboard shortcut, which goes when the manager closes. */
  setAddonShortcut(addonId: string, shortcut: AddonShortcut): void;
  /** The keys of a shortcut after the user's settings, or `undefined` when it is off. */
  getShortcut(actionName: string): KeyCollection | undefined;
  /** The id of the panel that was selected last. */
  getSelectedPanel(): string | undefined;
  /** Selects a panel's tab. */
  setSelectedPanel(panelId: string): void;
  /** Selects a panel, and opens the dock or the workbench's pane if that is collapsed. */
  openPanel(panelId: string): void;
  /** Shows a count on a panel's tab. Zero hides it. */
  setBadge(panelId: string, count: number): void;
}

/** Starts an addon's manager side. A function that it returns is its teardown. */
export type ManagerSetup = (api: ManagerApi) => unknown;
