import { isRecord } from '../../api/records.ts';
import { cutText } from '../../api/text.ts';
import type { Report } from './types.ts';

/** The most entries that any list in a payload may have. */
const MAX_LIST = 100_000;
/** How much of a text a warning quotes. */
const QUOTED_LENGTH = 200;

export const quote = (text: string): string => `"${cutText(text, QUOTED_LENGTH)}"`;

/** Names a value in a warning, without running any of its code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return isRecord(value) ? 'an object' : String(value);
}

export const mustBe = (name: string, kind: string, value: unknown): string =>
  `${name} must be ${kind}, but is ${describe(value)}`;

/** The keys that have a value but no meaning, as a misspelt one has. */
export const findUnknownKeys = (record: Record<string, unknown>, known: string[]): string[] =>
  Object.keys(record).filter((key) => !known.includes(key) && record[key] != null);

/** The list, or `undefined` after a report. */
export function readList(value: unknown, name: string, kind: string, report: Report) {
  if (!Array.isArray(value)) report(mustBe(name, kind, value));
  else if (value.length > MAX_LIST) report(`${name} has more than ${MAX_LIST} entries`);
  else return Array.from<unknown>(value);
  return undefined;
}

/** The strings of a list, or a lone string as a list. */
export function readStrings(value: unknown, name: string, report: Report): string[] | undefined {
  if (typeof value === 'string') return [value];
  return readList(value, name, 'a string or an array of strings', report)?.filter(
    (each, index): each is string => {
      if (typeof each !== 'string') report(mustBe(`${name}[${index}]`, 'a string', each));
      return typeof each === 'string';
    },
  );
}

/** An optional string. */
export function readString(value: unknown, name: string, report: Report): string | undefined {
  if (typeof value === 'string') return value;
  if (value != null) report(mustBe(name, 'a string', value));
  return undefined;
}
