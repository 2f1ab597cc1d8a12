import type { Cause, Mark } from '../../stories/protocol/diff-report.ts';
import type { Place } from './sides/types.ts';
import type { Side } from './take.ts';

/** The lines of a declaration. */
export interface Source extends Place {
  side: Side;
  lineCount: number;
}

export const UNEXPLAINED_PIXELS = { kind: 'pixels', name: 'pixels', old: null, new: null } as const;

/** A cause as one story shows it, before it is located, merged and named. */
export interface Finding
  extends Pick<Cause, 'kind' | 'element' | 'name' | 'old' | 'new' | 'computed'> {
  /** Where the browser says it is. */
  place?: Source;
  /** More that must stay as it is for this to be the same cause. */
  detail?: string;
  /** Whether a script may have worked it out from the layout, as it does a popup's position. */
  mayFollowLayout?: boolean;
  /** Whether it is a class or an attribute by which other rules apply to its element. */
  switchesRules?: boolean;
  marks: Omit<Mark, 'cause'>[];
}
