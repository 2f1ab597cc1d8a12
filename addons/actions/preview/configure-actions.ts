import type { ActionOptions } from '../types.ts';
import { getActionsState } from './state.ts';

/**
 * Sets the default options of the handlers that are made from now on.
 * @example
 * configureActions({ limit: 200, clearOnStoryChange: false });
 */
export function configureActions(options?: ActionOptions): void {
  Object.assign(getActionsState().defaults, options);
}
