import { EVENT_ID } from '../../addons/actions/constants.ts';
import { computePreview, joinTokens } from '../../addons/actions/format/compute-preview.ts';
import { readPayload } from '../../addons/actions/log/read-payload.ts';
import type { ChannelLike } from '../../channel/types.ts';

const MAX_SHOWN_ACTIONS = 5;

function formatCall(payload: unknown): string[] {
  const call = readPayload(payload);
  const args = call?.record.args.entries?.map(([, value]) => joinTokens(computePreview(value)));
  return call ? [`${call.name}(${args?.join(', ') ?? ''})`] : [];
}

/** Keeps the last few actions, for the report of a failure. */
export function keepActions(channel: ChannelLike) {
  let payloads: unknown[] = [];
  channel.on(EVENT_ID, (payload) => {
    payloads = [...payloads, payload].slice(-MAX_SHOWN_ACTIONS);
  });
  return {
    list: () => payloads.flatMap(formatCall),
    clear() {
      payloads = [];
    },
  };
}
