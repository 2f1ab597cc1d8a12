import type { Args } from '../../../channel/events.ts';

const WORDS = new Map<string, unknown>([
  ['!true', true],
  ['!false', false],
  ['!null', null],
  ['!undefined', undefined],
]);

/**
 * Reads the `args` or `globals` of an address, such as `size:large;count:3;disabled:!true`.
 * Anyone can write a link, so as in Storybook only plain words and numbers get through.
 */
export function readUrlValues(text: string | null, initial: Args = {}): Args {
  const pairs = (text ?? '').split(';').flatMap((pair) => {
    const [, name, value = ''] = /^([a-z][\w-]*):(.*)$/i.exec(pair) ?? [];
    if (!name) return [];
    if (WORDS.has(value)) return [[name, WORDS.get(value)]];
    if (typeof initial[name] === 'boolean' && WORDS.has(`!${value}`))
      return [[name, value === 'true']];
    if (/^-?\d+(\.\d+)?$/.test(value)) {
      return [[name, typeof initial[name] === 'string' ? value : Number(value)]];
    }
    return /^[\p{L}\p{N} _-]*$/u.test(value) ? [[name, value]] : [];
  });
  return Object.fromEntries(pairs);
}
