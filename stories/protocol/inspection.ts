// What `previewkit inspect` and the tool `story-inspect` ask for and give.

import type { Args, Globals } from '../../channel/events.ts';
import { CAPTURE_SCRIPT } from './capture.ts';
import type { Edges, Rect } from './diff-report.ts';
import type { Size } from './session-host.ts';

export const INSPECTION_VERSION = 1;

/** The script's file in the package, and the global that holds its `PageInspector`. */
export const INSPECT_SCRIPT = { file: 'previewkit.inspect', global: CAPTURE_SCRIPT.global };

export interface InspectRequest {
  storyId: string;
  args?: Args;
  globals?: Globals;
  selector?: string;
}

/** The first few of a list, and how many there are in all. */
export interface Some<Item> {
  items: Item[];
  total: number;
}

/** Lengths are in CSS pixels. */
export interface InspectedBox {
  /** Such as `button.primary in Button`. */
  element: string;
  text: string;
  /** The border box, from the page's top left corner. There is none if it is not rendered. */
  rect?: Rect;
  margin?: Edges;
  border?: Edges;
  padding?: Edges;
  content?: Size;
  gaps?: { row?: number; column?: number };
}

export interface InspectedViolation {
  rule: string;
  help: string;
  impact?: string;
  /** The start of each one's markup. */
  elements: Some<string>;
}

/** What the page itself can say of a story. */
export interface StoryFindings {
  /** As in `previewkit test`. */
  verdict: 'passed' | 'failed';
  error?: string;
  /** What the reader should know besides, a sentence each. */
  notes: string[];
  /** Equal calls are one item, as are equal messages. */
  actions: Some<{ name: string; args: string; count: number }>;
  console: Some<{ level: string; text: string; count: number }>;
  /** It is `null` if no check was made. A note says why. */
  violations: Some<InspectedViolation> | null;
  /** Only with a selector. */
  boxes?: Some<InspectedBox>;
}

export interface Inspection extends StoryFindings {
  version: typeof INSPECTION_VERSION;
  storyId: string;
  /** The story file, as in `index.json`. */
  file: string;
  /** The innermost line of the project's own that the error came from, such as `src/Cart.tsx:12`. */
  errorPlace?: string;
  /** A line for each node, with two spaces before it for each level. */
  accessibilityTree: Some<string>;
  failedRequests: Some<{ method: string; url: string; reason: string }>;
  /** A PNG as Base64. There is none of a page that hangs. */
  picture?: Size & { png: string };
}

/** Each of these is called over the browser's debugging protocol. */
export interface PageInspection {
  /** Loads the story's file, and resolves with the size of window that the story asks for. */
  load(request: InspectRequest): Promise<Size>;
  /** Shows the story, and resolves when it is at rest or has failed. */
  open(timeout: number): Promise<void>;
  /** Takes animations to their end, and resolves with the size of the whole page. */
  settle(): Promise<Size>;
  /** Reads and checks the story, and then unmounts it. */
  finish(): Promise<StoryFindings & { isInterrupted: boolean; misuse?: string; stack?: string }>;
}

export const takeSome = <Item>(all: Item[], most: number): Some<Item> => ({
  items: all.slice(0, most),
  total: all.length,
});
