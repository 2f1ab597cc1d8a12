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
  a: Channel,
  b: Channel,
  copy: (event: ChannelEvent, options?: CodecOptions) => ChannelEvent = (event) => event,
): ChannelLink {
  const queue = new EventQueue<[Channel, ChannelEvent]>();
  let isOpen = false;
  const flush = () => {
    for (const [to, event] of isOpen ? queue.drain() : []) if (isOpen) to.receive(event);
  };
  const connect = (from: Channel, to: Channel) =>
    from.addTransport({
      setHandler() {},
      send(event, options) {
        if (queue.isFull) flush();
        if (queue.first === queue.next) queueMicrotask(flush);
        queue.push([to, copy(event, options)]);
      },
    });
  const removals = [connect(a, b), connect(b, a)];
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
