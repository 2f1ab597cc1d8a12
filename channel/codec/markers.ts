import type { CodecOptions } from '../types.ts';
import { isMarker, MAX_BIGINT_DIGITS, STRING_ESCAPE, tooManyDigits, UNDEFINED } from './format.ts';

const CONSTANTS = new Map<string, unknown>([
  [UNDEFINED, undefined],
  ['_NaN_', Number.NaN],
  ['_Infinity_', Number.POSITIVE_INFINITY],
  ['_-Infinity_', Number.NEGATIVE_INFINITY],
]);
const ISO_DATE = /^(?:NaN|[+-]?\d{4,6}-\d\d-\d\dT[\d:.]+Z)$/;

function writeSymbol(symbol: symbol): string {
  const key = Symbol.keyFor(symbol);
  return key === undefined ? `_symbol_${symbol.description ?? ''}` : `_gsymbol_${key}`;
}

/** The string that stands for a value that JSON lacks, or nothing when the value is left out. */
export function writeMarker(value: unknown, options: CodecOptions): string | undefined {
  if (typeof value === 'number') return `_${value}_`;
  if (typeof value === 'bigint') return `_bigint_${value}`;
  if (typeof value === 'function') return undefined;
  if (typeof value === 'symbol')
    return options.allowSymbol === false ? undefined : writeSymbol(value);
  if (value === undefined) return options.allowUndefined === false ? undefined : UNDEFINED;
  if (Object.prototype.toString.call(value) === '[object RegExp]') {
    const { flags, source } = value as RegExp;
    return options.allowRegExp === false ? undefined : `_regexp_${flags}|${source}`;
  }
  const date = value as Date;
  if (options.allowDate === false) return undefined;
  return `_date_${Number.isNaN(date.getTime()) ? 'NaN' : date.toISOString()}`;
}

function readRegExp(body: string): RegExp | undefined {
  const bar = body.indexOf('|');
  try {
    return bar < 0 ? undefined : new RegExp(body.slice(bar + 1), body.slice(0, bar));
  } catch {
    return undefined;
  }
}

function readBigInt(body: string): bigint | undefined {
  if (!/^-?\d+$/.test(body)) return undefined;
  if (body.length > MAX_BIGINT_DIGITS) throw tooManyDigits('decode()');
  return BigInt(body);
}

const READERS: Record<string, (body: string) => unknown> = {
  [STRING_ESCAPE]: (body) => (isMarker(body) ? body : undefined),
  _date_: (body) => (ISO_DATE.test(body) ? new Date(body) : undefined),
  _regexp_: readRegExp,
  _bigint_: readBigInt,
  _symbol_: Symbol,
  _gsymbol_: Symbol.for,
};

/** Storybook does not escape its strings, so one that only starts like a marker stays as it is. */
export function readMarker(text: string): unknown {
  if (CONSTANTS.has(text)) return CONSTANTS.get(text);
  const prefix = text.slice(0, text.indexOf('_', 1) + 1);
  return READERS[prefix]?.(text.slice(prefix.length)) ?? text;
}
