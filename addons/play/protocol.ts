// How the panel follows and holds the calls of a play function. These events are not public.

/** How many calls of one run are kept. Later ones push out the earliest. */
export const MAX_LISTED_CALLS = 500;

/** One call of a query, of `userEvent`, `fireEvent` or `waitFor`, or of a matcher. */
export interface PlayCall {
  /** Its number in the run, from 1. */
  id: number;
  /** The id of the step around it. */
  parent?: number;
  /** How many steps had started before it. */
  stepsBefore: number;
  /** Its code, in three parts: `userEvent.`, `click` and `(<button Save>)`. */
  code: [lead: string, name: string, args: string];
  isQuery: boolean;
  status: 'waiting' | 'running' | 'passed' | 'failed';
  /** How often `waitFor` has run its function. */
  tries?: number;
  /** Why it could not be pointed at, or opened. */
  note?: string;
}

/** Where a play function is held. */
export interface Pause {
  call: number;
  side: 'before' | 'after';
}

/** Preview to panel, in batches. */
export const CALLS = 'previewkit/play/calls';
export interface Calls {
  storyId: string;
  /** Those that are new, or have changed. */
  calls: PlayCall[];
  pause?: Pause;
  /** Whether it will pause at its next chance. */
  isPausing?: boolean;
  /** The id of the call whose error failed the run. */
  failedCall?: number;
}

/** Panel to preview, for the run that is under way or over. */
export const COMMAND = 'previewkit/play/command';
export type Command =
  | { type: 'pause' }
  /** Goes on, to pause again at the call `until` or as soon after it as it can. */
  | { type: 'continue'; until?: number }
  /** Highlights the elements of a call, or of none. */
  | { type: 'point'; call?: number }
  /** Opens the line of a call in the editor. */
  | { type: 'open'; call: number };

/** Panel to preview: where the next run of a story is to pause. With no argument, nowhere. */
export const NEXT_RUN = 'previewkit/play/next-run';
export interface NextRun {
  storyId: string;
  until: number;
}
