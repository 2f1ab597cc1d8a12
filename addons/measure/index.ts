export { ADDON_ID, EVENTS, PARAM_KEY, TOOL_ID } from './constants.ts';
export { clear, destroy, draw, drawSelectedElement, init, rescale } from './drawing.ts';
export { measureElement } from './measure-element.ts';
export { deepElementFromPoint } from './pick/deep-element-from-point.ts';
export type * from './types.ts';
export { withMeasure } from './with-measure.ts';
