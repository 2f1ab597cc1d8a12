import type { ChannelLike } from '../../../channel/types.ts';
import { readField } from '../../api/read-field.ts';
import { EVENT_ID } from '../constants.ts';
import { computeForeignArgs } from '../snapshot/compute-foreign-args.ts';
import type { ActionDisplay } from '../types.ts';
import { createPayload } from './create-payload.ts';
import { protectPayload } from './protect-payload.ts';

const isAction = (payload: unknown): payload is ActionDisplay =>
  readField(readField(payload, 'data'), 'name') !== undefined;

/** Our record of an event from Storybook's own `action()` or `fn()`, which holds live values. */
function adopt({ data, options }: ActionDisplay): ActionDisplay {
  const args = computeForeignArgs(data.args);
  const payload = createPayload(String(data.name), args, options ?? {});
  // Listeners expect the array that `fn()` sends, however few arguments it holds.
  const cameAsList = data.args !== undefined && !Object.is(args[0], data.args);
  if (cameAsList && args.length < 2) {
    payload.data.args = args.length ? [payload.data.args] : [];
  }
  return payload;
}

/**
 * Replaces each action event that holds live values with a bounded snapshot, before a transport
 * can spend a minute on it. Returns the function that puts the channel back as it was.
 */
export function interceptActions(channel: ChannelLike): () => void {
  const ownEmit = Object.getOwnPropertyDescriptor(channel, 'emit');
  const emit: (type: string, ...args: unknown[]) => void = channel.emit;
  const usesPlainTelejson = !('addTransport' in channel);
  let active = true;

  function intercept(type: string, ...args: unknown[]): void {
    if (active && type === EVENT_ID && isAction(args[0])) {
      const payload = typeof args[0].snapshot === 'string' ? args[0] : adopt(args[0]);
      args[0] = usesPlainTelejson ? protectPayload(payload) : payload;
    }
    emit.call(channel, type, ...args);
  }

  channel.emit = intercept;
  return () => {
    active = false;
    // Someone else may have wrapped `emit` since. Ours then stays under theirs, and does nothing.
    if (channel.emit !== intercept) return;
    if (ownEmit) Object.defineProperty(channel, 'emit', ownEmit);
    else Reflect.deleteProperty(channel, 'emit');
  };
}
