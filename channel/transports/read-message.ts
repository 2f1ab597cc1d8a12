import { revive } from '../codec/decode.ts';
import { encode } from '../codec/encode.ts';
import { MAX_LENGTH, tooLong } from '../codec/format.ts';
import type { ChannelEvent } from '../types.ts';
import { CONTROL_KEY, type ControlMessage, EVENT_KEY, type EventMessage } from './protocol.ts';

const KEY_FIELD = /"key"\s*:\s*"(?:storybook|previewkit)-channel"/;
/** Room for the batch around one message of the greatest length. */
const ENVELOPE_LENGTH = 1024;

const hasKey = (data: unknown, key: string) => (data as { key?: unknown } | null)?.key === key;

/** Whether a window message may be the channel's, judged without parsing it. */
export function looksLikeMessage(data: unknown): boolean {
  if (typeof data !== 'string') return hasKey(data, EVENT_KEY);
  return data[0] === '{' && KEY_FIELD.test(data);
}

function isWellFormed(control: ControlMessage): boolean {
  if (typeof control.from !== 'string') return false;
  if (control.kind === 'batch' && !Array.isArray(control.messages)) return false;
  return control.kind === 'batch' || control.kind === 'ack'
    ? Number.isSafeInteger(control.seq)
    : typeof control.kind === 'string';
}

/**
 * Parses a message, but leaves its events to `readEvent`. Returns nothing for another program's.
 * @throws when it is the channel's, but malformed or too long.
 */
export function readMessage(data: unknown): EventMessage | ControlMessage | undefined {
  // Storybook also takes a message that was posted as an object.
  const text = typeof data === 'string' ? data : encode(data);
  if (text.length > MAX_LENGTH + ENVELOPE_LENGTH) throw tooLong('decode()');
  const message = JSON.parse(text);
  if (hasKey(message, EVENT_KEY)) return message;
  if (!hasKey(message, CONTROL_KEY)) return undefined;
  if (isWellFormed(message)) return message;
  throw new TypeError('It lacks a field of the handshake.');
}

/** As `text.includes('"_')`, which is slow in JSON because it stops at every quote. */
function hasLeadingUnderscore(text: string): boolean {
  let at = text.indexOf('_');
  while (at >= 0 && text[at - 1] !== '"') at = text.indexOf('_', at + 1);
  return at >= 0;
}

/**
 * Whether a message is a batch of plain JSON. Only `encode` writes batches, and each marker and tag
 * that it writes starts with an underscore.
 */
export const isPlainBatch = (message: EventMessage | ControlMessage, data: unknown): boolean =>
  message.key === CONTROL_KEY && typeof data === 'string' && !hasLeadingUnderscore(data);

/** @throws when the message holds no well-formed event. */
export function readEvent(json: unknown, isPlain?: boolean): ChannelEvent {
  const message = (isPlain ? json : revive(json)) as Partial<EventMessage> | null;
  const { type, args = [], from } = message?.event ?? {};
  if (typeof type === 'string' && Array.isArray(args)) {
    return { type, args, from: typeof from === 'string' ? from : '' };
  }
  throw new TypeError('Its event needs a string `type` and an array of `args`.');
}
