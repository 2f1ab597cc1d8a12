import type { ComponentType } from 'react';
import type { RecordedAction } from '../../addons/actions/log/read-recorded-action.ts';
import type { Addon } from '../../addons/api/addon.ts';
import type { ManagerApi } from '../../addons/api/manager/types.ts';
import type { Annotations, StoryContext } from '../../addons/api/preview/types.ts';
import type { Channel } from '../../channel/channel.ts';
import type { Args, EventArgs, EventName, Globals, UserValue } from '../../channel/events.ts';
import type { ComponentAnnotations, StoryAnnotations } from '../../stories/annotations.ts';

export type { RecordedAction };

/** A render function, or a story object. It may return React content, a DOM node or text. */
export type TestStory =
  ((args: UserValue, context: StoryContext<UserValue>) => unknown) | StoryAnnotations<UserValue>;

/** The id of a panel that an addon adds, or a component to render as a panel. */
export type TestPanel = string | ComponentType<{ active: boolean }>;

/** `args`, `argTypes` and `parameters` override the story's, and `decorators` wrap its own. */
export interface RenderOptions
  extends Pick<Annotations<UserValue>, 'args' | 'argTypes' | 'parameters' | 'decorators'> {
  /** The globals to start with. @default {} */
  globals?: Globals;
  /** The default export of the story's file. @default none */
  meta?: ComponentAnnotations<UserValue>;
  /** Addons to run beside the built-in actions. @default [] */
  addons?: Addon[];
}

export interface RecordedEvent<Name extends string = string> {
  type: Name;
  args: EventArgs<Name>;
}

export interface MatchedHighlight {
  id: string;
  selectors: string[];
  priority: number;
  /** The elements that it marks now: those that it matches and no stronger highlight takes. */
  elements: Element[];
}

export interface RenderedPanel {
  element: HTMLElement;
  api: ManagerApi;
}

/** A rendered story. Each method that returns a promise waits as `settle` does. */
export interface StoryView {
  canvasElement: HTMLElement;
  /** The preview's channel, which is also `addons.getChannel()`. */
  channel: Channel;
  readonly args: Args;
  readonly globals: Globals;
  /** Changes some of the story's args. */
  updateArgs(args: Args): Promise<void>;
  /** Puts these args, or all of them, back to their initial values. */
  resetArgs(argNames?: string[]): Promise<void>;
  /** Changes some of the globals. */
  updateGlobals(globals: Globals): Promise<void>;
  /** Sends an event on the preview's channel. */
  emit<Name extends EventName>(type: Name, ...args: EventArgs<Name>): Promise<void>;
  /** Every event so far from either side, or those of one type. */
  events<Name extends EventName = string>(type?: Name): RecordedEvent<Name>[];
  /** Every action so far, or those of one name. */
  actions(name?: string): RecordedAction[];
  /** The highlights that are active now, each with the elements that it marks. */
  highlights(): MatchedHighlight[];
  /** Renders a panel on a second channel. Events, also the earlier ones, reach it through the codec. */
  renderPanel(panel: TestPanel): Promise<RenderedPanel>;
  /** Waits until renders, effects and events have stopped. Rejects if the story has thrown. */
  settle(): Promise<void>;
  /** Unmounts everything, runs every cleanup, and puts the earlier channel back. */
  cleanup(): Promise<void>;
}
