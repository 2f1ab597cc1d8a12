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

const MARKER =
  /^_(?:(?:undefined|NaN|-?Infinity)_$|(?:bigint|date|duplicate|g?symbol|regexp|string)_)/;
const TAG = /^(?:__(?:isConvertedError|previewkit|proto)__$|_constructor-name_$|_key_)/;

export const isMarker = (text: string): boolean => text[0] === '_' && MARKER.test(text);
export const isTag = (key: string): boolean => key[0] === '_' && TAG.test(key);

/** The properties that an error has without listing them. */
export const ERROR_KEYS = ['name', 'message', 'stack', 'cause', 'errors'];

export const ERROR_TYPES = [
  AggregateError,
  EvalError,
  RangeError,
  ReferenceError,
  SyntaxError,
  TypeError,
  URIError,
];

export const tooLong = (call: string) =>
  new RangeError(`previewkit: ${call}: the text is longer than ${MAX_LENGTH} characters.`);

export const tooDeep = (call: string) =>
  new RangeError(`previewkit: ${call}: the value is nested more than ${MAX_DEPTH} levels deep.`);

export const tooManyDigits = (call: string) =>
  new RangeError(`previewkit: ${call}: a BigInt has more than ${MAX_BIGINT_DIGITS} digits.`);
