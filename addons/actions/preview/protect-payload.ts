import type { ActionDisplay } from '../types.ts';

/** Storybook takes a message with one of these characters for something other than JSON. */
const LINE_SEPARATORS = /[\u2028\u2029]/g;

/** What telejson would revive as another value, or throw on, which loses the whole message. */
const MARKER =
  /^_(bigint|regexp|date|duplicate|g?symbol|undefined|NaN|-?Infinity|_isConvertedError)_/;

/** Escapes, inside JSON text, the characters that Storybook's transport cannot carry. */
export const protectJson = (json: string): string =>
  json.replace(LINE_SEPARATORS, (character) => `\\u${character.charCodeAt(0).toString(16)}`);

/** The same text to the eye. A zero-width space keeps telejson from reading it as a marker. */
const protectText = (text: string) =>
  (MARKER.test(text) ? `\u200b${text}` : text).replace(LINE_SEPARATORS, '\n');

function protect(value: unknown): unknown {
  if (typeof value === 'string') return protectText(value);
  if (Array.isArray(value)) return value.map(protect);
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(
    // telejson takes an empty key for the root of the message.
    Object.entries(value).map(([key, each]) => [protectText(key) || '\u200b', protect(each)]),
  );
}

/** Our payload in a form that arrives through Storybook's own transport, whatever it spells. */
export const protectPayload = (payload: ActionDisplay): ActionDisplay => ({
  ...payload,
  data: protect(payload.data) as ActionDisplay['data'],
  snapshot: payload.snapshot && protectJson(payload.snapshot),
});
