/**
 * Everything that travels between windows. Each message is one string that telejson can parse.
 *
 * Storybook knows only `EventMessage`. Two previewkit ends recognise each other by `hello` and
 * `welcome`, and from then on send numbered batches. A sender keeps each event until its `ack`, and
 * sends it again to a peer that reloads first. A session is one transport in one page load.
 */

export const EVENT_KEY = 'storybook-channel';
export const CONTROL_KEY = 'previewkit-channel';

/** How deep an event's message is nested before objects are cut, as in Storybook. */
export const MESSAGE_DEPTH = 25;

export interface EventMessage {
  key: typeof EVENT_KEY;
  event: { type: string; args: unknown[]; from: string };
  /** From a preview in a Storybook's `refs`: its key there. */
  refId?: string;
  /** On an event that goes out before the handshake, in case the parent is Storybook. */
  previewkit?: { from: string; seq: number };
}

/** `from` and `to` are sessions. Events are numbered from 1 for each peer. */
export type Control =
  | { kind: 'hello'; from: string }
  | { kind: 'welcome'; from: string; to: string }
  /** `seq` numbers the first message. Each is an `EventMessage` with references of its own. */
  | { kind: 'batch'; from: string; to: string; seq: number; messages: unknown[] }
  /** Every event up to `seq` has arrived. */
  | { kind: 'ack'; from: string; to: string; seq: number }
  /** BroadcastChannel only: this session leaves. */
  | { kind: 'bye'; from: string };

export type ControlMessage = Control & { key: typeof CONTROL_KEY };
