import type { Match, MenuItem } from '../store/types.ts';
import type { HighlightIcon } from '../types.ts';

export type OnChoose = (match: Match, item: MenuItem) => void;

/** One line of the menu. */
export interface Row {
  title: string;
  description?: string;
  iconLeft?: HighlightIcon;
  iconRight?: HighlightIcon;
  /** The marked element that the row is about. */
  element: Element;
  /** `open` shows the element's items, `back` the list again, and `choose` emits the item. */
  action?: 'open' | 'back' | 'choose';
  /** Missing on the rows that stand for an element. */
  item?: MenuItem;
}

export interface Page {
  /** Names the element above its items, when there is no list to go back to. */
  heading?: string;
  groups: Row[][];
}
