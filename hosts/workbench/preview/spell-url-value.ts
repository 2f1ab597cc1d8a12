import { getOwn, isData } from '../../../addons/args-table/values/is-data.ts';
import { isSame } from '../../../addons/args-table/values/is-same.ts';
import { HEX_COLOR, MAX_URL_DEPTH, readColor } from './parse-url-values.ts';

/** Percent-encodes what the syntax would read as its own. A lone `%` stays, as Storybook writes it. */
const escapeText = (text: string) =>
  /[;=+]|\[]|%[\da-f]{2}/i.test(text) ? text.replace(/[;=+%[]/g, encodeURIComponent) : text;

/** Whether a reader would take this text for a number, or for a value such as `!true`. */
const isAmbiguous = (text: string) => /^(!|-?\d+(\.\d+)?$)/.test(text);

function spellScalar(value: unknown, marksText: boolean): string {
  if (value === null || value === undefined || typeof value === 'boolean') return `!${value}`;
  if (value instanceof Date) return `!date(${value.toISOString()})`;
  if (typeof value === 'number') return String(value);
  // The second check is for half of a surrogate pair, which no address can encode.
  if (typeof value !== 'string' || /\p{Cs}/u.test(value)) throw new Error('It has no spelling.');
  if (HEX_COLOR.test(value)) return `!hex(${value.slice(1)})`;
  if (readColor(value) === value) return `!${value.replace(/[ %]/g, '')}`;
  return marksText && isAmbiguous(value) ? `!text(${escapeText(value)})` : escapeText(value);
}

/** The path of each scalar that differs from its initial value, with that scalar. */
function listChanges(
  path: string,
  value: unknown,
  initial: unknown,
  depth: number,
): [string, unknown][] {
  if (isSame(value, initial)) return [];
  if (!isData(value)) return [[path, value]];
  if (depth >= MAX_URL_DEPTH) throw new Error('It is too deep, or has a cycle.');
  const isList = Array.isArray(value);
  const base = isData(initial) && Array.isArray(initial) === isList ? initial : {};
  return Object.keys({ ...base, ...value }).flatMap((key) => {
    const inner = isList ? `${path}[${key}]` : `${path}.${key}`;
    return listChanges(inner, getOwn(value, key), getOwn(base, key), depth + 1);
  });
}

/**
 * The ways to say how a value differs from its initial one: in Storybook's syntax, and then with
 * `!text(7)` for a text that looks like something else. A reader may still refuse either.
 */
export function spellUrlValue(name: string, value: unknown, initial: unknown): string[] {
  try {
    const changes = listChanges(name, value, initial, 0);
    return [false, true].map((marksText) =>
      changes.map(([path, each]) => `${path}:${spellScalar(each, marksText)}`).join(';'),
    );
  } catch {
    return [];
  }
}
