/** How the manager, which has the address, and the preview, which has the values, stay in step. */
import type { Args } from '../../channel/events.ts';

/** What differs from the initial args, or from the initial globals. */
export interface UrlPart {
  /** In Storybook's syntax, as `URLSearchParams` reads it. */
  text: string;
  /** What the syntax cannot say, as data with stand-ins. The history keeps it, for a reload. */
  kept?: Args;
}

export interface UrlState {
  storyId?: string;
  /** Of that story. Without it, its args stay as they are. */
  args?: UrlPart;
  globals: UrlPart;
}

export interface UrlReport extends UrlState {
  /** The args and globals that a link would lack. */
  leftOut: string[];
}

/** From the manager, with a `UrlState`: the values to show. Any other goes back to its initial one. */
export const APPLY_URL_STATE = 'previewkit/apply-url-state';

/** From the preview, with a `UrlReport`: the values that it shows. */
export const URL_STATE_CHANGED = 'previewkit/url-state-changed';
