import type { ChannelEvents, EventArgs, EventName, UserValue } from './events.ts';

/** One emitted event. Listeners get it as `this`. */
export interface ChannelEvent {
  type: string;
  args: UserValue[];
  /** The id of the channel that emitted it. */
  from: string;
  /** For an event from another window: the iframe or window as it was registered. */
  peer?: HTMLIFrameElement | Window;
  /** For an event from another window: its iframe's `src`, or else its origin. */
  source?: string;
}

export type Listener<Name extends string = string> = (
  this: ChannelEvent,
  ...args: EventArgs<Name>
) => unknown;

/** Listeners by event name. */
export type EventMap = { [Name in keyof ChannelEvents]?: Listener<Name> } & {
  [name: string]: Listener | undefined;
};

export type Emit = <Name extends EventName>(type: Name, ...args: EventArgs<Name>) => void;

/** telejson's options. They apply to one message when its first argument has them in `options`. */
export interface CodecOptions {
  /** Objects nested this deep are replaced by a label. @default 25 for a message */
  maxDepth?: number;
  /** Whether dates are sent. @default true */
  allowDate?: boolean;
  /** Whether errors are sent as errors, and not as plain objects. @default true */
  allowError?: boolean;
  /** Whether regular expressions are sent. @default true */
  allowRegExp?: boolean;
  /** Whether symbols are sent. @default true */
  allowSymbol?: boolean;
  /** Whether properties that hold `undefined` are sent. @default true */
  allowUndefined?: boolean;
  /** Accepted for compatibility. Messages are never indented. */
  space?: number;
}

export interface Transport {
  /** Carries an event to the other side. */
  send(event: ChannelEvent, options?: CodecOptions): void;
  /** Takes the function to call with each event from the other side. */
  setHandler(handler: (event: ChannelEvent) => void): void;
  /** Releases the transport's listeners and queue. */
  close?(): void;
}

/** The part of a channel that Storybook's own has too. Addons are written against this. */
export interface ChannelLike {
  /** Sends an event to the local listeners and to the other side. */
  emit: Emit;
  /** Calls `listener` for each event of this type. */
  on<Name extends EventName>(type: Name, listener: Listener<Name>): void;
  /** Calls `listener` for the next event of this type only. */
  once<Name extends EventName>(type: Name, listener: Listener<Name>): void;
  /** Removes a listener that `on` or `once` added. */
  off<Name extends EventName>(type: Name, listener: Listener<Name>): void;
  /** The arguments of the latest event of this type. */
  last<Name extends EventName>(type: Name): EventArgs<Name> | undefined;
}
