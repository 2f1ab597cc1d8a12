import { getOwn, isData } from '../../../addons/args-table/values/is-data.ts';
import { isSame } from '../../../addons/args-table/values/is-same.ts';
import { HEX_COLOR, MAX_URL_DEPTH, readColor } from './parse-url-values.ts';

function spellScalar(value: unknown): string {
  if (value === null || value === undefined || typeof value === 'boolean') return `!${value}`;
  if (value instanceof Date) return `!date(${value.toISOString()})`;
  if (typeof value === 'number') return String(value);
  // The second check is for half of a surrogate pair, which no address can encode.
  if (typeof value !== 'string' || /\p{Cs}/u.test(value)) throw new Error('It has no spelling.');
  if (HEX_COLOR.test(value)) return `!hex(${value.slice(1)})`;
  return readColor(value) === value ? `!${value.replace(/[ %]/g, '')}` : value;
}

function spellPairs(path: string, value: unknown, initial: unknown, depth: number): string[] {
  if (isSame(value, initial)) return [];
  if (!isData(value)) return [`${path}:${spellScalar(value)}`];
  if (depth >= MAX_URL_DEPTH) throw new Error('It is too deep, or has a cycle.');
  const isList = Array.isArray(value);
  const base = isData(initial) && Array.isArray(initial) === isList ? initial : {};
  return Object.keys({ ...base, ...value }).flatMap((key) => {
    const inner = isList ? `${path}[${key}]` : `${path}.${key}`;
    return spellPairs(inner, getOwn(value, key), getOwn(base, key), depth + 1);
  });
}

/**
 * How a value differs from its initial one, in Storybook's syntax, or `''` if there is no way to
 * say it. A reader may still refuse the text, or take it for another value.
 */
export function spellUrlValue(name: string, value: unknown, initial: unknown): string {
  try {
    return spellPairs(name, value, initial, 0).join(';');
  } catch {
    return '';
  }
}
