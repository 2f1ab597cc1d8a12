/** Adds a highlight, or replaces the one with the same `id`. */
export const HIGHLIGHT = 'storybook/highlight/add';
/** Removes the highlight with an id. */
export const REMOVE_HIGHLIGHT = 'storybook/highlight/remove';
/** Removes every highlight. */
export const RESET_HIGHLIGHT = 'storybook/highlight/reset';
/** Scrolls to the first element that a selector matches, and flashes it. */
export const SCROLL_INTO_VIEW = 'storybook/highlight/scroll-into-view';
/** Emitted when a `clickable` menu item is chosen. */
export const HIGHLIGHT_MENU_CLICK = 'storybook/highlight/menu-click';
