import { EVENT_PREFIX } from './event-args.ts';

/** Text that means itself between an attribute's quotes. */
const PLAIN_TEXT = /^[^"{}&\n\r\t]*$/;

/**
 * An arg as the attribute of a Svelte component.
 * @param code Its expression, which is used unless the value is `true` or plain text.
 */
export function printProp(name: string, value: unknown, code: string): string {
  if (name.startsWith(EVENT_PREFIX)) return `on:${name.slice(EVENT_PREFIX.length)}={${code}}`;
  if (value === true) return name;
  if (typeof value === 'string' && PLAIN_TEXT.test(value)) return `${name}="${value}"`;
  return name === code ? `{${name}}` : `${name}={${code}}`;
}
