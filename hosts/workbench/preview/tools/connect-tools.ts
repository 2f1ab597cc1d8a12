import type { Channel } from '../../../../channel/channel.ts';
import * as events from '../../../../channel/core-events.ts';
import { listen } from '../../../../channel/listen.ts';
import { EVENT_KEY } from '../../../../channel/transports/protocol.ts';
import {
  looksLikeMessage,
  readEvent,
  readMessage,
} from '../../../../channel/transports/read-message.ts';
import type { ChannelEvent } from '../../../../channel/types.ts';
import { toErrorReport } from '../../../../stories/to-error-report.ts';
import { followQueryParams } from '../follow-in-address.ts';

export interface Tools {
  /** The changes that were asked for before there was a preview to hear them. */
  takeMissed(): ChannelEvent[];
  /** Answers each request for a story with the reason that none can be shown. */
  refuse(error: Error): void;
}

/** storycap posts its events to the window that it runs in. No other window is heard. */
function hearOwnWindow(channel: Channel): void {
  addEventListener('message', ({ source, data }) => {
    const message = source === window && looksLikeMessage(data) ? readMessage(data) : undefined;
    if (message?.key === EVENT_KEY) channel.receive(readEvent(message));
  });
}

/** Lets a test runner or a screenshot tool drive a page that has no manager, from its `load` on. */
export function connectTools(channel: Channel): Tools {
  hearOwnWindow(channel);
  followQueryParams(channel);
  const missed: ChannelEvent[] = [];
  function keep(this: ChannelEvent) {
    missed.push(this);
  }
  const stopKeeping = listen(channel, {
    [events.UPDATE_GLOBALS]: keep,
    [events.UPDATE_STORY_ARGS]: keep,
    [events.RESET_STORY_ARGS]: keep,
  });
  return {
    takeMissed() {
      stopKeeping();
      return missed;
    },
    refuse(error) {
      stopKeeping();
      // Later, since a tool may ask first and then listen.
      const answer = () =>
        queueMicrotask(() => channel.emit(events.STORY_THREW_EXCEPTION, toErrorReport(error)));
      channel.on(events.SET_CURRENT_STORY, answer);
      if (channel.last(events.SET_CURRENT_STORY)) answer();
    },
  };
}
