export { ADDON_ID, DEFAULT_VIEWPORT, PARAM_KEY, TOOL_ID } from './constants.ts';
export type * from './types.ts';
export { INITIAL_VIEWPORTS, MINIMAL_VIEWPORTS, responsiveViewport } from './viewports.ts';
