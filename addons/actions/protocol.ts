// How the panel reaches the live values behind its rows. These events are not public.
import type { ServedPlace, WrittenTag } from '../api/source/types.ts';

/** How many rows the panel keeps. Each payload spells it out, so both sides must know it. */
export const DEFAULT_LIMIT = 50;

/** How many calls the preview keeps live values for. */
export const MAX_HELD_CALLS = 1000;

/** One live value: the id of its call, and the `ref` of its node in that call's snapshot. */
export interface LiveAddress {
  id: string;
  ref: number;
}

/** Panel to preview, whenever its rows change. */
export const KEEP = 'previewkit/actions/keep';
export interface Keep {
  /** The calls that have a row. */
  ids: string[];
  /** The latest call that the panel has seen. Later ones are still on their way. */
  latest?: string;
}

/** Panel to preview: takes a new snapshot of a value, from an entry or character on. */
export const READ = 'previewkit/actions/read';
export interface Read extends LiveAddress {
  request: string;
  from: number;
}

/** Panel to preview: prints a value in the preview's console. */
export const PRINT = 'previewkit/actions/print';
export interface Print extends LiveAddress {
  request: string;
  label: string;
}

/** Preview to panel: answers READ, PRINT and ORIGIN. */
export const REPLY = 'previewkit/actions/reply';
export interface Reply {
  request: string;
  /** Whether the preview still holds the value. */
  held: boolean;
  snapshot?: string;
  origin?: Origin;
}

/** Panel to preview: highlights the element at a LiveAddress, or with no argument, nothing. */
export const POINT = 'previewkit/actions/point';

/** Panel to preview: asks who made a call. Only a preview that knows gives a REPLY. */
export const ORIGIN = 'previewkit/actions/origin';
export interface Origin {
  /** Those that led straight to the call, innermost first. */
  callers: ServedPlace[];
  /** For an event: its prop, and what made the elements that were given that prop. */
  handler?: { prop: string; callers: ServedPlace[]; file?: string; tag?: WrittenTag };
}

/** Preview to panel: a line of the console, in the form of an action such as `console.warn`. */
export const MESSAGE = 'previewkit/actions/message';

/** Panel to preview, with a boolean: whether it shows those lines. */
export const WATCH_CONSOLE = 'previewkit/actions/watch-console';
