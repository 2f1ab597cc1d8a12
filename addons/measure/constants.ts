/** The id that the Measure addon is registered under. */
export const ADDON_ID = 'storybook/measure-addon';
/** The id of its button in the toolbar. */
export const TOOL_ID = 'storybook/measure-addon/tool';
/** The global that switches measuring on. */
export const PARAM_KEY = 'measureEnabled';
/** The global that holds the unit chosen in the toolbar. */
export const UNIT_KEY = 'measureUnit';

/** The events that measure an element from a panel or a test. */
export const EVENTS = {
  /** Asks for the measurements of a selector or a `MeasureRequest`. */
  REQUEST: 'storybook/measure-addon/request',
  /** Answers a request with a `MeasureResult`. */
  RESULT: 'storybook/measure-addon/result',
  /** Wipes what is drawn, and drops the pin. */
  CLEAR: 'storybook/measure-addon/clear',
} as const;
