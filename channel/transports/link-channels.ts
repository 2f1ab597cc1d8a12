import type { Channel } from '../channel.ts';
import type { ChannelEvent, CodecOptions } from '../types.ts';
import { EventQueue } from './event-queue.ts';

export interface ChannelLink {
  /** Starts delivery, with the events that have waited since the link was made. */
  open(): void;
  close(): void;
}

/**
 * Joins two channels of one window. Like a real transport it delivers later, never inside `emit`.
 * @param copy Makes the event that the other side gets.
 */
export function linkChannels(
  one: Channel,
  other: Channel,
  copy: (event: ChannelEvent, options?: CodecOptions) => ChannelEvent = (event) => event,
): ChannelLink {
  const queue = new EventQueue<[Channel, ChannelEvent]>();
  let isOpen = false;
  const flush = () => {
    if (!isOpen) return;
    for (const [to, event] of queue.drain()) {
      // A listener may have closed the link.
      if (isOpen) to.receive(event);
    }
  };
  const connect = (from: Channel, to: Channel) =>
    from.addTransport({
      setHandler() {},
      send(event, options) {
        if (queue.isFull) flush();
        if (queue.isEmpty) queueMicrotask(flush);
        queue.push([to, copy(event, options)]);
      },
    });
  const removals = [connect(one, other), connect(other, one)];
  return {
    open() {
      isOpen = true;
      flush();
    },
    close() {
      isOpen = false;
      queue.drain();
      for (const remove of removals) remove();
    },
  };
}
