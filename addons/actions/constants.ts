export const ADDON_ID = 'storybook/actions';
export const PANEL_ID = 'storybook/actions/panel';
export const PARAM_KEY = 'actions';
export const EVENT_ID = 'storybook/actions/action-event';
export const CLEAR_ID = 'storybook/actions/action-clear';
