import type { ErrorReport } from '../../channel/events.ts';

/** Tells how the `play` of the story on show is getting on. A story without one sends nothing. */
export const PLAY_PROGRESS = 'previewkit/play-progress';

/** What stopped a play function. */
export interface PlayFailure extends ErrorReport {
  /** The two values of a failed comparison, as text. */
  comparison?: { expected: string; actual: string };
}

/** One change in the state of a play function. */
export type PlayChange =
  /** The story is loading, and will play. */
  | { type: 'planned' }
  | { type: 'started' }
  /** `parent` is the id of the step around this one. */
  | { type: 'step-started'; id: number; parent?: number; label: string }
  | { type: 'step-ended'; id: number; failed: boolean }
  | { type: 'ended'; failure?: PlayFailure; milliseconds?: number };

/** The payload of `PLAY_PROGRESS`. */
export type PlayProgress = PlayChange & { storyId: string };
