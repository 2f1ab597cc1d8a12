/** How an addon saves to a story's file. The events and their envelope are Storybook's. */

/** With a `SaveRequest`. Only the workbench of `dev` answers. */
export const SAVE_STORY_REQUEST = 'saveStoryRequest';
/** With a `SaveResponse`. */
export const SAVE_STORY_RESPONSE = 'saveStoryResponse';

/** The id of the addon state that holds a `SaveTarget`, while the story on show can be saved. */
export const SAVE_TARGET = 'previewkit/save-target';

export interface SaveTarget {
  csfId: string;
  importPath: string;
}

export interface PlayCode {
  /** A function in the file's language, indented by two spaces. It is restyled to match the file. */
  code: string;
  /** The names that it takes from the test module, such as `expect`. */
  imports: string[];
  /** The args that it needs as spies. Each is written as `name: fn()`. @default none */
  spies?: string[];
  /** Whether it may take the place of a `play` that the story has. @default false */
  replaces?: boolean;
}

export interface StoryChange {
  /** Saves the args that differ from the story's own. @default false */
  changedArgs?: boolean;
  /** Args to set, as the JSON of an object. @default none */
  args?: string;
  /** @default none */
  play?: PlayCode;
  /** Leaves the story as it is, and saves a changed copy under this name. @default none */
  name?: string;
}

export interface SaveRequest {
  id: string;
  payload: SaveTarget & StoryChange;
}

export interface SavedStory {
  csfId: string;
  sourceFileName: string;
  sourceStoryName: string;
  sourceStoryExportName: string;
  newStoryId?: string;
  newStoryName?: string;
  newStoryExportName?: string;
}

export type SaveResponse = { id: string } & (
  | { success: true; payload: SavedStory; error: null }
  | { success: false; payload: null; error: string }
);
