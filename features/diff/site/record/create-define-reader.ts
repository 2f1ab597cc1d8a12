import type { ResolvedConfig } from 'vite';
import { escapeRegExp } from '../../../../server/system/escape-regexp.ts';

const DOT = String.raw`\s*\??\.\s*`;
const OBJECTS = ['process.env', 'import.meta.env'];

/**
 * Makes a function that gives the `define` and `.env` values which some code names. Rolldown puts
 * them in after the last plugin, so they are in no module's code.
 */
export function createDefineReader({
  define = {},
  env,
}: Pick<ResolvedConfig, 'define' | 'env'>): (code: string) => string {
  const fromEnv = Object.entries(env).map(([name, value]) => [`import.meta.env.${name}`, value]);
  const all: Record<string, unknown> = { ...Object.fromEntries(fromEnv), ...define };
  const keys = Object.keys(all).sort();
  const readers = [...new Set([...keys, ...OBJECTS])].map((key) => {
    const names = key.split('.');
    const covered = keys.filter((each) => each === key || each.startsWith(`${key}.`));
    // Each field of these has a key of its own, unless the user has replaced the whole object.
    const hasFields =
      OBJECTS.includes(key) &&
      Object.keys(readObject(all[key])).every(
        (name) => name === 'NODE_ENV' || `${key}.${name}` in all,
      );
    const end = hasFields ? `(?![\\w$]|${DOT})` : '(?![\\w$])';
    return {
      word: names.at(-1) as string,
      pattern: new RegExp(names.map(escapeRegExp).join(DOT) + end),
      values: JSON.stringify(covered.map((each) => [each, all[each]])),
    };
  });
  return (code) =>
    readers
      .filter(({ word, pattern }) => code.includes(word) && pattern.test(code))
      .map(({ values }) => values)
      .join('');
}

/** A value of `define` is an object, or code. Code that is no JSON may have any field. */
function readObject(value: unknown = {}): object {
  try {
    return Object(typeof value === 'string' ? JSON.parse(value) : value);
  } catch {
    return { '*': true };
  }
}
