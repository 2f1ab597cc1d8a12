// telejson writes and reads the strings that stand for values. The guards here cover the values
// that it loses, and the texts that it throws on or misreads.
import { replacer, reviver } from 'telejson';
import type { CodecOptions } from '../types.ts';
import { isMarker, MAX_BIGINT_DIGITS, STRING_ESCAPE, tooManyDigits, UNDEFINED } from './format.ts';

const DATE = '_date_';
const BIGINT = '_bigint_';
/** `NaN` is an invalid date, and a sign starts a year of more than four digits. */
const ISO_DATE = /^(?:NaN|[+-]?\d{4,6}-\d\d-\d\dT[\d:.]+Z)$/;

const toTelejsonOptions = (options: CodecOptions) => ({
  allowDate: options.allowDate !== false,
  allowError: options.allowError !== false,
  allowRegExp: options.allowRegExp !== false,
  allowSymbol: options.allowSymbol !== false,
  allowUndefined: options.allowUndefined !== false,
  maxDepth: 1,
  space: undefined,
});

/** Returns the function that gives the marker of a value that JSON lacks, or nothing to leave it out. */
export function createMarkerWriter(options: CodecOptions): (value: unknown) => string | undefined {
  const replace = replacer(toTelejsonOptions(options));
  // telejson expects to be shown the root first, as `JSON.stringify` does.
  const root: unknown[] = [];
  replace.call({}, '', root);
  return (value) => {
    if (Object.prototype.toString.call(value) !== '[object Date]')
      return replace.call(root, '0', value);
    if (options.allowDate === false) return undefined;
    const text: string = Date.prototype.toJSON.call(value) ?? 'NaN';
    const marker = replace.call(root, '0', text);
    // telejson passes over an invalid date, and one whose year is not of four digits.
    return marker === text ? DATE + text : marker;
  };
}

const revive = /* @__PURE__ */ reviver(/* @__PURE__ */ toTelejsonOptions({}));

/** Storybook does not escape its strings, so one that only starts like a marker stays as it is. */
export function readMarker(text: string): unknown {
  // telejson reads this one in a pass of its own, over the whole value.
  if (text === UNDEFINED) return undefined;
  if (text.startsWith(STRING_ESCAPE)) {
    const escaped = text.slice(STRING_ESCAPE.length);
    return isMarker(escaped) ? escaped : text;
  }
  if (text.startsWith(DATE) && !ISO_DATE.test(text.slice(DATE.length))) return text;
  if (text.startsWith(BIGINT)) {
    const digits = text.slice(BIGINT.length);
    if (!/^-?\d+$/.test(digits)) return text;
    if (digits.length > MAX_BIGINT_DIGITS) throw tooManyDigits('decode()');
  }
  // Without its bar, telejson would read this as the pattern that matches everything.
  if (text.startsWith('_regexp_') && !text.includes('|')) return text;
  try {
    return revive.call({}, 'value', text);
  } catch {
    // A pattern that does not compile.
    return text;
  }
}
