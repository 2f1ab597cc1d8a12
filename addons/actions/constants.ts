/** The id that the Actions addon is registered under. */
export const ADDON_ID = 'storybook/actions';
/** The id of the Actions panel. */
export const PANEL_ID = 'storybook/actions/panel';
/** The key in a story's `parameters` that configures actions. */
export const PARAM_KEY = 'actions';
/** The event that carries one logged call, as an `ActionDisplay`. */
export const EVENT_ID = 'storybook/actions/action-event';
/** The event that empties the Actions panel. */
export const CLEAR_ID = 'storybook/actions/action-clear';
