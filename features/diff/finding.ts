import type { Cause, Mark } from '../../stories/protocol/diff-report.ts';
import type { Place } from './sides/types.ts';

/** A cause as one story shows it, before it is located, merged and named. */
export interface Finding
  extends Pick<Cause, 'kind' | 'element' | 'name' | 'old' | 'new' | 'computed'> {
  /** Where the browser says it is. */
  place?: Place;
  /** Whether a script may have worked it out from the layout, as it does a popup's position. */
  mayFollowLayout?: boolean;
  /** Whether it is a class or an attribute by which other rules apply to its element. */
  switchesRules?: boolean;
  marks: Omit<Mark, 'cause'>[];
}
