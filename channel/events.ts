/** A value whose shape only the user's own code knows, such as an arg or a parameter. */
// biome-ignore lint/suspicious/noExplicitAny: code written for Storybook reads these without casts.
export type UserValue = any;

export type Args = Record<string, UserValue>;
export type ArgTypes = Record<string, UserValue>;
export type Globals = Record<string, UserValue>;
export type Parameters = Record<string, UserValue>;
export type ViewMode = 'story' | 'docs';

export type RenderPhase =
  | 'preparing'
  | 'loading'
  | 'beforeEach'
  | 'rendering'
  | 'playing'
  | 'played'
  | 'completed'
  | 'aborted'
  | 'errored'
  | 'finished';

export interface KeyPress {
  key: string;
  code: string;
  keyCode: number;
  altKey: boolean;
  ctrlKey: boolean;
  metaKey: boolean;
  shiftKey: boolean;
}

export interface ErrorReport {
  name: string;
  message: string;
  /** The stack trace, if the error had one. */
  stack?: string;
}

export interface StoryData {
  id: string;
  parameters: Parameters;
  initialArgs: Args;
  argTypes: ArgTypes;
  args: Args;
}

export interface GlobalsData {
  globals: Globals;
  initialGlobals: Globals;
  userGlobals: Globals;
  storyGlobals: Globals;
}

/** The arguments of each core event. */
export interface CoreEvents {
  setCurrentStory: [selection: { storyId: string; viewMode?: ViewMode }];
  storyChanged: [storyId: string];
  storyRendered: [storyId: string];
  storyMissing: [storyId?: string];
  storyPrepared: [story: StoryData];
  storyRenderPhaseChanged: [change: { newPhase: RenderPhase; storyId: string }];
  storyThrewException: [error: ErrorReport];
  playFunctionThrewException: [error: ErrorReport];
  updateStoryArgs: [update: { storyId: string; updatedArgs: Args }];
  resetStoryArgs: [reset: { storyId: string; argNames?: string[] }];
  storyArgsUpdated: [update: { storyId: string; args: Args }];
  setGlobals: [project: { globals: Globals; globalTypes: ArgTypes }];
  updateGlobals: [update: { globals: Globals }];
  globalsUpdated: [update: GlobalsData];
  forceReRender: [];
  forceRemount: [story: { storyId: string }];
  previewKeydown: [press: { event: KeyPress }];
}

/**
 * The arguments of each known event. Declare your own by merging into this interface. Keep the
 * import: TypeScript merges only into a module that the project imports somewhere.
 * @example
 * import 'previewkit/channel';
 *
 * declare module 'previewkit/channel' {
 *   interface ChannelEvents {
 *     'notes/add': [text: string];
 *   }
 * }
 */
export interface ChannelEvents extends CoreEvents {}

/** Any string, with the known names offered by the editor. */
export type EventName = keyof ChannelEvents | (string & {});

export type EventArgs<Name extends string> = Name extends keyof ChannelEvents
  ? ChannelEvents[Name]
  : UserValue[];
