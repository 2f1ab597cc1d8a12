import { logger } from '../../../logger/logger.ts';
import { getChannel } from '../../api/window-channel.ts';
import { EVENT_ID } from '../constants.ts';
import type { ActionHandler, ActionOptions } from '../types.ts';
import { createPayload } from './create-payload.ts';
import { getActionsState } from './state.ts';

/**
 * A callback that logs each of its calls on the Actions panel. It never throws.
 * @example
 * import { action } from 'previewkit/actions';
 *
 * button.addEventListener('click', action('clicked'));
 */
export function action(name: string, options?: ActionOptions): ActionHandler {
  const settings = { ...getActionsState().defaults, ...options };
  const handler = (...args: unknown[]) => {
    try {
      getChannel().emit(EVENT_ID, createPayload(String(name), args, settings));
    } catch (error) {
      logger.error('previewkit: an action was not logged.', name, error);
    }
  };
  return Object.assign(handler, { isAction: true as const, implicit: settings.implicit });
}
