/** What the panel and the preview tell each other. The steps stay in the preview, and only their code crosses. */

export const PANEL_ID = 'previewkit/record/panel';

/** Panel to preview, with a `Command`. */
export const RECORD_COMMAND = 'previewkit/record/command';
/** Preview to panel, with a `RecordState`. */
export const RECORD_STATE = 'previewkit/record/state';

export type Command =
  | { type: 'report' | 'stop' | 'check' | 'discard' }
  /** It was saved, so the story is about to show anew by itself. */
  | { type: 'forget' }
  | { type: 'start'; afterPlay: boolean }
  | { type: 'remove'; line: number };

export interface PrintedPlay {
  /** The function's first line. */
  head: string;
  /** One statement each. */
  lines: string[];
  /** The names that it takes from the test module. */
  imports: string[];
  /** The args that must become a `fn()`. */
  spies: string[];
}

export interface Recording {
  status: 'starting' | 'recording' | 'checking' | 'passed' | 'failed' | 'unchecked';
  play: PrintedPlay;
  testModule: string;
  /** Whether its first line calls the story's own `play`. */
  afterPlay: boolean;
  failure?: { message: string; line?: number };
  notes: string[];
}

export interface RecordState {
  storyId: string;
  /** Whether the story has a `play`, and whether another story could call that. */
  ownPlay: 'none' | 'callable' | 'out of reach';
  recording?: Recording;
  /** Why the last recording did not start, or was dropped. */
  problem?: string;
}
