// What a command and the script that it puts into a page of stories agree on.

import type { Globals } from '../../channel/events.ts';
import type { LayoutBox } from './diff-report.ts';
import type { Size } from './session-host.ts';

/** The script's file in the package, and the global that holds its `Capture`. */
export const CAPTURE_SCRIPT = { file: 'previewkit.capture', global: '__PREVIEWKIT_CAPTURE__' };

/** The computed values that differ from the initial ones, by property. */
export type Style = Record<string, string>;

/** An element, or one of its pseudo-elements, which then has the element's box. */
export interface PageElement extends LayoutBox {
  /** Such as `button` or `::before`. */
  tag: string;
  /** An index in `styles`. */
  style: number;
  /** Of its own text nodes. */
  text: string;
  /** What it shows besides, such as a field's `value` or an `image`. */
  content?: Record<string, string>;
  attributes?: Record<string, string>;
}

export interface LoggedAction {
  name: string;
  /** Each plain value in the arguments, by its path. */
  values: Record<string, string>;
}

export interface ConsoleMessage {
  level: 'error' | 'warn';
  text: string;
}

/** A story at rest. */
export interface PageState extends Size {
  /** In the order of the page, through open shadow roots and iframes of the same origin. */
  elements: PageElement[];
  styles: Style[];
  /** All the text that is laid out, without white space. */
  text: string;
  actions: LoggedAction[];
  messages: ConsoleMessage[];
  error?: string;
  /** What would not stop or end, as a clause such as `it draws on every frame`. */
  unrest: string[];
  /** Only where accessibility checks are on: a text that stays the same while their result must. */
  a11yInput?: string;
}

export interface Violation {
  rule: string;
  help: string;
  /** An index in `elements`, or -1. */
  element: number;
}

/** `--each theme` has no values, and `--each theme=light,dark` has two. */
export interface Each {
  global: string;
  values?: string[];
}

/** One way to show a story. */
export interface ShotPlan {
  name: string;
  globals: Globals;
  size: Size;
  /** Media features such as `prefers-reduced-motion`, and `media` for the type. */
  media: Record<string, string>;
  /** In milliseconds. */
  delay: number;
  ignoreSelectors: string[];
}

export interface StoryPlan {
  shots: ShotPlan[];
  /** The parameter that turns the story off. */
  disabledBy?: string;
  /** Why it cannot be shown at all. */
  error?: string;
  /** A global of `each` for which this story lists no values. */
  unknownGlobal?: string;
}

export interface CssFacts {
  /** The computed value of each compared property, where nothing sets it. */
  initial: Style;
  /** The properties that each shorthand or alias sets. */
  longhands: Record<string, string[]>;
}

/** What a page leaves behind for the next story. */
export interface Leftovers {
  /** What the story had set outside its root, such as a class of the body. That is taken back. */
  traces: string;
  isRetired: boolean;
  /** From a cleanup. */
  error?: string;
}

/** Each of these is called over the browser's debugging protocol. */
export interface Capture {
  /** Resolves once the page has started, with whether it is one that can be driven. */
  isDriven(): Promise<boolean>;
  readCssFacts(): CssFacts;
  /** Loads the story's file. */
  plan(id: string, each: Each[]): Promise<StoryPlan>;
  /** Lets the page take up a new size. */
  passFrame(): Promise<void>;
  /** Shows a story, and resolves when it is at rest and nothing moves. */
  open(id: string, shot: ShotPlan): Promise<void>;
  /** Finishes what has started since, such as the load of a picture. */
  settle(): Promise<void>;
  /** Reads the page, and hides the caret and what is ignored. It stays still until `close`. */
  read(): PageState;
  /** The node of an index in `elements`. */
  getNode(index: number): unknown;
  checkA11y(): Promise<Violation[]>;
  close(): Promise<Leftovers>;
}

/** Whether a library made up this class, as styled-components and Emotion do. */
export const isGeneratedClass = (name: string): boolean =>
  /^(sc|css|emotion|jsx|svelte)-|-sc-/.test(name) ||
  (/^[a-z]{4,7}$/i.test(name) &&
    /[A-Z]/.test(name) &&
    !/^[A-Z]?[a-z]{2,}([A-Z][a-z]{2,})?$/.test(name));
