import type { ErrorReport } from '../../channel/events.ts';

/** Tells how the `play` of the story on show is getting on. A story without one sends nothing. */
export const PLAY_PROGRESS = 'previewkit/play-progress';

/** What stopped a play function. A failed comparison has both values, as text. */
export interface PlayFailure extends ErrorReport {
  comparison?: { expected: string; actual: string };
}

export type PlayChange =
  /** The story is loading, and will play. */
  | { type: 'planned' }
  | { type: 'started' }
  /** `parent` is the id of the step around this one. */
  | { type: 'step-started'; id: number; parent?: number; label: string }
  | { type: 'step-ended'; id: number; failed: boolean }
  | { type: 'ended'; failure?: PlayFailure; milliseconds?: number };

export type PlayProgress = PlayChange & { storyId: string };
