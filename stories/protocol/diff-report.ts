// What `previewkit diff` finds. `--json` writes a `DiffReport`, and the review shows one.

export const DIFF_REPORT_VERSION = 1;

export const STORY_STATUSES = [
  'changed',
  'broken',
  'added',
  'removed',
  'unstable',
  'same',
  'skipped',
] as const;

export type StoryStatus = (typeof STORY_STATUSES)[number];

export type CauseKind =
  /** The story fails, or no longer does. */
  | 'error'
  /** A custom property. `element` is the selector that sets it. */
  | 'variable'
  | 'style'
  /** Also a field's value or placeholder, and whether it is checked. */
  | 'text'
  | 'image'
  /** One that was added or removed. */
  | 'element'
  | 'attribute'
  /** `element` is the action's name, and `name` the path to the value in its arguments. */
  | 'action'
  | 'console'
  /** `name` is the id of the rule that is newly violated. */
  | 'a11y'
  /** A box moved or changed size, and no cause was found. */
  | 'box'
  /** Pixels differ, and no cause was found. */
  | 'pixels'
  /** A story, or one of its modes, was added or removed. */
  | 'story';

/** One thing that changed. Stories that share a cause have equal copies of it. */
export interface Cause {
  /** Eight hex digits. They are the same on every machine, and differ after a further change. */
  id: string;
  kind: CauseKind;
  /** A selector, or a short name of the element. It is empty if the cause has no element. */
  element: string;
  name: string;
  /** `null` where that side has none. */
  old: string | null;
  new: string | null;
  /** What the browser makes of the values, where they hold `var()` or `calc()`. */
  computed?: { old: string; new: string };
  /** A path from the working folder, where it is known. */
  file?: string;
  line?: number;
  accepted: boolean;
}

/** In CSS pixels, from the page's top left corner. */
export type Rect = [x: number, y: number, width: number, height: number];

export type Edges = [top: number, right: number, bottom: number, left: number];

/** One element of a picture. A parent comes before its children. */
export interface LayoutBox {
  label: string;
  /** An index in the same list, or -1. */
  parent: number;
  /** The border box. */
  rect: Rect;
  margin: Edges;
  border: Edges;
  padding: Edges;
}

/** The whole page on one side. Its files are named by their content, and lie in one folder. */
export interface Picture {
  /** A PNG file, with one pixel for each CSS pixel. */
  image: string;
  width: number;
  height: number;
  /** A JSON file with a list of `LayoutBox`. */
  layout: string;
}

/** Where a cause shows. */
export interface Mark {
  /** It is empty for where an unstable shot differs from itself. */
  cause: Cause['id'];
  /** The element, as an index in that side's layout. */
  base?: number;
  head?: number;
  /** For pixels with no cause: the area, on both sides. */
  rect?: Rect;
}

/** A story in one mode or viewport. */
export interface Shot {
  /** It is empty for a story that has only its plain form. */
  name: string;
  status: StoryStatus;
  reason?: string;
  /** An unstable shot has two takes of one side here. One that is the same has no pictures. */
  base?: Picture;
  head?: Picture;
  /** A PNG file as large as both pictures, which is opaque only where they differ. */
  difference?: string;
  changedPixels: number;
  marks: Mark[];
}

export interface StoryDiff {
  id: string;
  title: string;
  name: string;
  /** The story file, as in `index.json`. */
  file: string;
  status: StoryStatus;
  /** Why it is `skipped`, `unstable` or `broken`. */
  reason?: string;
  /** Those of all its shots, with the most likely one first. */
  causes: Cause[];
  shots: Shot[];
}

export interface DiffReport {
  version: typeof DIFF_REPORT_VERSION;
  /** `label` is for people, such as `main` or a site's folder. */
  base: { label: string; commit?: string };
  /** What a reader must know about what was compared, a sentence each. */
  notes: string[];
  stories: StoryDiff[];
}
