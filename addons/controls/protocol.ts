/**
 * What the panel and the preview tell each other. The channel cannot carry a function or an
 * element, so the panel edits data with stand-ins, and the preview puts the real values back.
 */
import type { Args } from '../../channel/events.ts';

export const PANEL_ID = 'addon-controls';
export const PARAM_KEY = 'controls';

/** The panel asks for `VALUES`, now and after each change. */
export const WATCH = 'previewkit/controls/watch';
export const VALUES = 'previewkit/controls/values';
export const EDIT = 'previewkit/controls/edit';

export interface Values {
  storyId: string;
  args: Args;
  initialArgs: Args;
  /** The options of each arg. The channel would read a key named `options` as its own. */
  choices: Record<string, unknown[] | Args>;
  /** The number of the last edit that `args` include. */
  lastEdit: number;
}

/** New values for some args, or a reset of the named ones or of all. */
export type Change = { update: Args } | { reset: string[] | undefined };

export type Edit = Change & { storyId: string; number: number };
