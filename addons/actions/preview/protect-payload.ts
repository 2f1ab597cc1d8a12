import { escapeSeparators } from '../../../channel/codec/escape-separators.ts';
import type { ActionDisplay } from '../types.ts';

/** Storybook takes a message with one of these characters for something other than JSON. */
const LINE_SEPARATORS = /[\u2028\u2029]/g;

/** telejson revives a text that starts so as another value, or throws and loses the whole message. */
const MARKERS = [
  ...['_bigint_', '_regexp_', '_date_', '_duplicate_', '_symbol_', '_gsymbol_'],
  ...['_undefined_', '_NaN_', '_Infinity_', '_-Infinity_', '__isConvertedError_'],
];

const ZERO_WIDTH_SPACE = '\u200b';

/** The same text to the eye. A zero-width space keeps telejson from reading it as a marker. */
function protectText(text: string): string {
  const looksLikeMarker = text[0] === '_' && MARKERS.some((marker) => text.startsWith(marker));
  return (looksLikeMarker ? ZERO_WIDTH_SPACE + text : text).replace(LINE_SEPARATORS, '\n');
}

function protect(value: unknown): unknown {
  if (typeof value === 'string') return protectText(value);
  if (Array.isArray(value)) return value.map(protect);
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(
    // telejson takes an empty key for the root of the message.
    Object.entries(value).map(([key, each]) => [
      protectText(key) || ZERO_WIDTH_SPACE,
      protect(each),
    ]),
  );
}

/** Our payload in a form that arrives through Storybook's own transport, whatever it spells. */
export const protectPayload = (payload: ActionDisplay): ActionDisplay => ({
  ...payload,
  data: protect(payload.data) as ActionDisplay['data'],
  snapshot: payload.snapshot && escapeSeparators(payload.snapshot),
});
