import { createId } from '../create-id.ts';
import type { ChannelEvent, CodecOptions, Transport } from '../types.ts';
import { EventQueue } from './event-queue.ts';
import { EVENT_KEY } from './protocol.ts';
import { looksLikeMessage, readEvent, readMessage } from './read-message.ts';
import { Refusals } from './refusals.ts';
import { writeControl, writeEvent } from './write-message.ts';

export interface BroadcastOptions {
  /** Transports of one origin with the same name hear each other. @default 'previewkit' */
  name?: string;
}

/**
 * Carries events between the tabs and workers of one origin. They wait while no other listens.
 * @example
 * const channel = new Channel({ transport: new BroadcastTransport({ name: 'my-app' }) });
 */
export class BroadcastTransport implements Transport {
  private readonly session = createId();
  private readonly others = new Set<string>();
  private readonly queue = new EventQueue<string>();
  private readonly refusals = new Refusals();
  private readonly port: BroadcastChannel;
  private handler: ((event: ChannelEvent) => void) | undefined;
  private closed = false;

  constructor(options: BroadcastOptions | string = {}) {
    this.port = new BroadcastChannel(
      typeof options === 'string' ? options : (options.name ?? 'previewkit'),
    );
    this.port.onmessage = ({ data }) => looksLikeMessage(data) && this.accept(data);
    globalThis.addEventListener?.('pagehide', this.leave);
    globalThis.addEventListener?.('pageshow', this.greet);
    this.greet();
  }

  /** Takes the function to call with each event from another tab or worker. */
  setHandler(handler: (event: ChannelEvent) => void): void {
    this.handler = handler;
  }

  /** Posts an event, or keeps it until another transport listens. */
  send(event: ChannelEvent, options?: CodecOptions): void {
    if (this.closed) return;
    const text = writeEvent(event, options);
    if (this.others.size) this.port.postMessage(text);
    else this.queue.push(text);
  }

  /** Stops listening, and drops the events that still wait. */
  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.leave();
    this.queue.drain();
    this.port.close();
    globalThis.removeEventListener?.('pagehide', this.leave);
    globalThis.removeEventListener?.('pageshow', this.greet);
  }

  private readonly greet = () =>
    this.port.postMessage(writeControl({ kind: 'hello', from: this.session }));

  private readonly leave = () =>
    this.port.postMessage(writeControl({ kind: 'bye', from: this.session }));

  private accept(data: unknown): void {
    const message = this.refusals.attempt(() => readMessage(data));
    if (!message) return;
    if (message.key === EVENT_KEY) {
      const event = this.refusals.attempt(() => readEvent(message));
      if (event) this.handler?.(event);
    } else if (message.kind === 'bye') {
      this.others.delete(message.from);
    } else {
      const { kind, from } = message;
      if (kind === 'hello')
        this.port.postMessage(writeControl({ kind: 'welcome', from: this.session, to: from }));
      this.others.add(from);
      for (const text of this.queue.drain()) this.port.postMessage(text);
    }
  }
}
