/** What the pages and the dev server agree on, to save a story to its file. */

/** A value as JSON can carry it. Every array is one of the tagged kinds. */
export type SavedValue =
  | null
  | boolean
  | number
  | string
  | { [key: string]: SavedValue }
  | ['list', SavedValue[]]
  | ['date', string]
  /** `undefined`, a bigint, or a number that JSON lacks, as `String` gives it. */
  | ['literal', string]
  /** What has no code, such as `function onClick`. In one change, the same words mean the same value. */
  | ['opaque', string];

export interface ArgChange {
  name: string;
  /** What the story's file gives it now. */
  before: SavedValue;
  after: SavedValue;
  /** Whether the meta or the project gives it a value. */
  isInherited: boolean;
  /** Its `options`, which the file may have names for. */
  options: SavedValue[];
}

export interface SaveInput {
  storyId: string;
  file: string;
  /** The version of the file that the page shows. */
  version: string;
  /** A list of `ArgChange`, as JSON. */
  changes: string;
  /** The code of a function, or `''`. */
  play: string;
  /** The names that `play` takes from the test module. */
  imports: string[];
  /** The args that `play` needs as spies. */
  spies: string[];
  replacesPlay: boolean;
  /** Whether a copy of the story is saved, under `name`. */
  isNew: boolean;
  name: string;
}

export type SaveResult =
  | { refusal: string }
  | { version: string; created?: { id: string; name: string; exportName: string } };

/** The key of the global in which each story file notes its version as it runs, by its `importPath`. */
export const FILE_VERSIONS = 'previewkit.fileVersions';
