export * from './constants.ts';
export { action } from './preview/action.ts';
export { actions } from './preview/actions.ts';
export { configureActions } from './preview/configure-actions.ts';
export { withActions } from './preview/with-actions.ts';
export type * from './types.ts';
