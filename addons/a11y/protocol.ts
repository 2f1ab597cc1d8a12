import type { Findings } from './types.ts';

/** To the preview, with a `CheckRequest`. It replaces any request that is still unanswered. */
export const CHECK_REQUESTED = 'previewkit/a11y/requested';
/** To the manager, with a `CheckAnswer`. */
export const CHECK_ANSWERED = 'previewkit/a11y/answered';
/** To the manager: the page has gone to another route, so the findings are of the one before. */
export const ROUTE_CHANGED = 'previewkit/a11y/route-changed';

export interface CheckRequest {
  /** Comes back in the answer. */
  id: number;
  /** Whether the story's end asked for it, and not the user. */
  followsStory: boolean;
}

export interface CheckAnswer {
  id: number;
  findings?: Findings;
  /** Why there are no findings. */
  problem?: string;
}
