/**
 * The text format: telejson, plus the escapes and tags below for what telejson loses. Its parser
 * passes over those, so Storybook can read every message.
 *
 * The telejson package writes and reads the markers, in markers.ts. The walk through a value is
 * ours: telejson's loses Maps, Sets and references beside an empty key, and follows a reference's
 * path into prototypes.
 */

/** The longest text that is encoded or decoded, in UTF-16 code units. */
export const MAX_LENGTH = 32 * 1024 * 1024;
/** The deepest nesting that is encoded or decoded. */
export const MAX_DEPTH = 200;
/** Reading a BigInt takes more than linear time, so its length has a bound of its own. */
export const MAX_BIGINT_DIGITS = 100_000;

/** Goes before a string that would otherwise be read as a marker. */
export const STRING_ESCAPE = '_string_';
/** Goes before a key that would otherwise be read as a tag. */
export const KEY_ESCAPE = '_key_';
/** Goes before the JSON path of an object that stands earlier in the text. */
export const REFERENCE = '_duplicate_';
export const UNDEFINED = '_undefined_';
/** The key that names the kind of an encoded Map, Set, error or binary value. */
export const KIND = '__previewkit__';

/** The markers that are a whole string. */
const WHOLE_MARKERS = [UNDEFINED, '_NaN_', '_Infinity_', '_-Infinity_'];
/** The markers that have their value after them. */
const MARKER_PREFIXES = [
  '_bigint_',
  '_date_',
  '_regexp_',
  '_symbol_',
  '_gsymbol_',
  REFERENCE,
  STRING_ESCAPE,
];
/** The keys that mean something to our reader, to telejson's or to JavaScript. */
const TAGS = ['__isConvertedError__', KIND, '__proto__', '_constructor-name_'];

// These two see every string and key. All markers and tags start with "_", so that is tested first.
export const isMarker = (text: string): boolean =>
  text[0] === '_' &&
  (WHOLE_MARKERS.includes(text) || MARKER_PREFIXES.some((prefix) => text.startsWith(prefix)));

export const isTag = (key: string): boolean =>
  key[0] === '_' && (TAGS.includes(key) || key.startsWith(KEY_ESCAPE));

export const tooLong = (call: string) =>
  new RangeError(`previewkit: ${call}: the text is longer than ${MAX_LENGTH} characters.`);

export const tooDeep = (call: string) =>
  new RangeError(`previewkit: ${call}: the value is nested more than ${MAX_DEPTH} levels deep.`);

export const tooManyDigits = (call: string) =>
  new RangeError(`previewkit: ${call}: a BigInt has more than ${MAX_BIGINT_DIGITS} digits.`);
