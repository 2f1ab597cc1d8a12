import { action, EVENT_ID } from 'previewkit/actions';
import { Channel } from 'previewkit/channel';
import { addons } from 'previewkit/preview-api';
import { onTestFinished } from 'vitest';
import { computeArgsPreview, joinTokens } from '../../../addons/actions/format/compute-preview.ts';
import { readPayload } from '../../../addons/actions/log/read-payload.ts';
import { readRecordedAction } from '../../../addons/actions/log/read-recorded-action.ts';

/** Installs a channel for the running test, and returns the action payloads that it carries. */
export function recordPayloads(channel = new Channel()) {
  const payloads = [];
  channel.on(EVENT_ID, (payload) => payloads.push(payload));
  addons.setChannel(channel);
  onTestFinished(() => addons.setChannel(undefined));
  return payloads;
}

export function payloadOf(args, options?) {
  const payloads = recordPayloads();
  action('logged', options)(...args);
  return payloads[0];
}

/** The snapshot of one argument. */
export const snapshotOf = (value, options?) =>
  JSON.parse(payloadOf([value], options).snapshot).entries[0][1];

/** One argument, rebuilt from its snapshot. */
export const copyOf = (value, options?) => readRecordedAction(payloadOf([value], options)).args[0];

/** What a row says between its brackets. */
export const previewOfPayload = (payload) =>
  joinTokens(computeArgsPreview(readPayload(payload).record.args));

export const previewOf = (...args) => previewOfPayload(payloadOf(args));
