// Questions about computed styles that both the highlights and the measuring ask.

/** Whether a value such as `hidden auto` has one of these keywords. */
export const hasKeyword = (value: string | undefined, keywords: readonly string[]): boolean =>
  !!value && value.split(' ').some((word) => keywords.includes(word));

/** Whether an `overflow` lets the user scroll. */
export const isUserScrollable = (overflow: string): boolean =>
  hasKeyword(overflow, ['auto', 'scroll']);

/** Whether an `overflow` lets at least a script scroll. */
export const isScrollable = (overflow: string): boolean =>
  hasKeyword(overflow, ['auto', 'scroll', 'hidden']);

export const isScrollContainer = ({ overflowX, overflowY }: CSSStyleDeclaration): boolean =>
  isScrollable(overflowX) || isScrollable(overflowY);

/** Whether a `position` takes an element out of its parent's flow. */
export const isOutOfFlow = (position: string): boolean =>
  position === 'absolute' || position === 'fixed';

/** Whether a computed colour has an alpha below 1: `rgba(…)`, or `oklch(… / 0.5)` and the like. */
export const isTranslucent = (color: string): boolean =>
  color.startsWith('rgba') || color.includes('/');

export const ROW_GROUPS = ['table-row-group', 'table-header-group', 'table-footer-group'];

/** Whether a `display` is that of a table's row or column, or of a group of them. */
export const isTableTrack = (display: string): boolean =>
  display === 'table-row' ||
  display === 'table-column' ||
  display === 'table-column-group' ||
  ROW_GROUPS.includes(display);
