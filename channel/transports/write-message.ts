import { once } from '../../logger/once.ts';
import { encode } from '../codec/encode.ts';
import { MAX_DEPTH } from '../codec/format.ts';
import type { ChannelEvent, CodecOptions } from '../types.ts';
import { CONTROL_KEY, type Control, EVENT_KEY, MESSAGE_DEPTH } from './protocol.ts';

/** The levels down to the list of arguments. A message that is cut above them is unreadable. */
const ENVELOPE_DEPTH = 2;

/** The text of an event. `options` comes from user data, so only well-formed ones are taken. */
export function writeEvent({ type, args, from }: ChannelEvent, options: CodecOptions = {}): string {
  const { maxDepth } = options;
  const chosen = typeof maxDepth === 'number' && !Number.isNaN(maxDepth);
  const warnOfCut = () =>
    once.warn(
      `previewkit: the event "${type}" is nested more than ${MESSAGE_DEPTH} levels deep, so the rest was cut. Raise options.maxDepth in its first argument.`,
    );
  return encode(
    { key: EVENT_KEY, event: { type, args, from } },
    {
      allowDate: options.allowDate !== false,
      allowError: options.allowError !== false,
      allowRegExp: options.allowRegExp !== false,
      allowSymbol: options.allowSymbol !== false,
      allowUndefined: options.allowUndefined !== false,
      maxDepth: chosen ? Math.min(Math.max(maxDepth, ENVELOPE_DEPTH), MAX_DEPTH) : MESSAGE_DEPTH,
      onCut: chosen ? undefined : warnOfCut,
    },
  );
}

export const writeControl = (control: Control): string =>
  JSON.stringify({ key: CONTROL_KEY, ...control });

/** Adds a field, given as JSON text, to the text of a message. */
export const withField = (message: string, name: string, json: string): string =>
  `${message.slice(0, -1)},"${name}":${json}}`;
