/** What the manager asks of the preview to save a story. Only the preview has the args' real values. */
import type { ArgChange } from '../../stories/protocol/saving.ts';

/** On the channel, with a `ChangesQuestion`. */
export const ASK_CHANGES = 'previewkit/save/ask-changes';
/** On the channel, with a `ChangesAnswer`. */
export const TELL_CHANGES = 'previewkit/save/tell-changes';

export interface ChangesQuestion {
  id: string;
  storyId: string;
  /** Whether the args that differ from the story's own count. */
  changedArgs: boolean;
  /** More args to count as changed, as the JSON of an object. */
  args?: string;
  /** In the variants view, the marked frame answers, since a recording was checked with its args. */
  isForPlay?: boolean;
}

export interface Changes {
  /** Of the story's file, as it is on show. */
  version: string;
  changes: ArgChange[];
}

/** `json` is that of `Changes`, which may be deeper than the channel carries a value. */
export type ChangesAnswer = { id: string } & ({ json: string } | { fault: string });
