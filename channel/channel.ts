import { EventEmitter } from 'eventemitter3';
import { logger } from '../logger/logger.ts';
import { createId } from './create-id.ts';
import type { EventArgs, EventName } from './events.ts';
import type { ChannelEvent, ChannelLike, CodecOptions, Listener, Transport } from './types.ts';

export interface ChannelOptions {
  /** The transport that carries events to the other side. @default none */
  transport?: Transport;
  /** Several transports. Each gets every event. @default none */
  transports?: Transport[];
  /** Whether `emit` delivers in a microtask, and not at once. @default false */
  async?: boolean;
}

/** What the emitter holds for a listener: a guard around it that remembers how it was added. */
export interface Subscription {
  (event: ChannelEvent): void;
  listener: Listener;
  method: 'on' | 'once';
}

const report = (what: string, type: string, error: unknown) =>
  logger.error(`previewkit: a ${what} threw on the event "${type}".`, error);

function getCodecOptions(args: ChannelEvent['args']): CodecOptions {
  try {
    return args[0]?.options || {};
  } catch {
    // An unreadable argument is the codec's to report. The event still goes out.
    return {};
  }
}

/**
 * Carries events to local listeners, and through its transports to other windows.
 * @example
 * const channel = new Channel();
 * channel.on('notes/add', (text) => console.log(text));
 * channel.emit('notes/add', 'Hello');
 */
export class Channel implements ChannelLike {
  /** Whether `emit` delivers in a microtask, and not at once. */
  readonly isAsync: boolean;
  private readonly id = createId();
  private readonly emitter = new EventEmitter<string>();
  private readonly lastArgs = new Map<string, unknown[]>();
  private readonly transports = new Set<Transport>();

  constructor({
    transport,
    transports = transport ? [transport] : [],
    async,
  }: ChannelOptions = {}) {
    this.isAsync = !!async;
    for (const each of transports) this.addTransport(each);
  }

  /** Whether any transport carries events beyond this channel. */
  get hasTransport(): boolean {
    return this.transports.size > 0;
  }

  /** Adds a transport, and returns the function that removes and closes it. */
  addTransport(transport: Transport): () => void {
    this.transports.add(transport);
    transport.setHandler((event) => this.transports.has(transport) && this.receive(event));
    return () => {
      if (this.transports.delete(transport)) transport.close?.();
    };
  }

  /** Sends an event through every transport, then calls the local listeners. */
  emit<Name extends EventName>(type: Name, ...args: EventArgs<Name>): void {
    const event: ChannelEvent = { type, args, from: this.id };
    const deliver = () => {
      for (const transport of this.transports) {
        try {
          transport.send(event, getCodecOptions(args));
        } catch (error) {
          report('transport', type, error);
        }
      }
      this.receive(event);
    };
    if (this.isAsync) queueMicrotask(deliver);
    else deliver();
  }

  /** Calls the local listeners alone. */
  receive(event: ChannelEvent): void {
    this.lastArgs.set(event.type, event.args);
    this.emitter.emit(event.type, event);
  }

  /** Calls `listener` for each event of this type. */
  on<Name extends EventName>(type: Name, listener: Listener<Name>): void {
    this.subscribe('on', type, listener as Listener);
  }

  /** Calls `listener` for the next event of this type only. */
  once<Name extends EventName>(type: Name, listener: Listener<Name>): void {
    this.subscribe('once', type, listener as Listener);
  }

  /** Removes a listener that `on` or `once` added. */
  off<Name extends EventName>(type: Name, listener: Listener<Name>): void {
    for (const each of this.subscriptions(type)) {
      if (each.listener === listener) this.emitter.off(type, each);
    }
  }

  /** Another name for `on`. */
  addListener<Name extends EventName>(type: Name, listener: Listener<Name>): void {
    this.on(type, listener);
  }

  /** Another name for `off`. */
  removeListener<Name extends EventName>(type: Name, listener: Listener<Name>): void {
    this.off(type, listener);
  }

  /** Removes the listeners of one type, or without a type, all of them. */
  removeAllListeners(type?: EventName): void {
    this.emitter.removeAllListeners(type);
  }

  /** The arguments of the latest event of this type. */
  last<Name extends EventName>(type: Name): EventArgs<Name> | undefined {
    return this.lastArgs.get(type) as EventArgs<Name> | undefined;
  }

  /** The listeners of an event, or `undefined` when it has none, as in Storybook. */
  listeners(type: EventName): Listener[] | undefined {
    const all = this.subscriptions(type);
    return all.length ? all.map((each) => each.listener) : undefined;
  }

  /** How many listeners an event has. */
  listenerCount(type: EventName): number {
    return this.emitter.listenerCount(type);
  }

  /** The events that have a listener. */
  eventNames(): string[] {
    return this.emitter.eventNames();
  }

  /** Closes the transports, and forgets every listener and remembered event. */
  close(): void {
    for (const transport of this.transports) transport.close?.();
    this.transports.clear();
    this.lastArgs.clear();
    this.emitter.removeAllListeners();
  }

  protected subscriptions(type: string): Subscription[] {
    return this.emitter.listeners(type) as Subscription[];
  }

  private subscribe(method: Subscription['method'], type: string, listener: Listener): void {
    if (typeof listener !== 'function') {
      throw new TypeError(`previewkit: channel.${method}("${type}") needs a function to call.`);
    }
    const guard = (event: ChannelEvent) => {
      try {
        listener.apply(event, event.args);
      } catch (error) {
        report('listener', type, error);
      }
    };
    this.emitter[method](type, Object.assign(guard, { listener, method }));
  }
}
