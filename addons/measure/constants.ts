export const ADDON_ID = 'storybook/measure-addon';
export const TOOL_ID = 'storybook/measure-addon/tool';
/** The global that switches measuring on. */
export const PARAM_KEY = 'measureEnabled';
/** The global that holds the unit chosen in the toolbar. */
export const UNIT_KEY = 'measureUnit';

export const EVENTS = {
  REQUEST: 'storybook/measure-addon/request',
  RESULT: 'storybook/measure-addon/result',
  CLEAR: 'storybook/measure-addon/clear',
} as const;
