import { type Options, parse } from 'picoquery';
import type { Args } from '../../../channel/events.ts';
import { once } from '../../../logger/once.ts';
import { findDanger } from './find-danger.ts';

const MAX_URL_ITEMS = 10_000;
export const MAX_URL_DEPTH = 20;

const KEY = /^[\w -]+$/;
const PROTOTYPE_KEYS = new Set(['__proto__', 'constructor', 'prototype']);
const NUMBER = /^-?\d+(\.\d+)?$/;
export const HEX_COLOR = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const COLOR = /^(rgba?|hsla?)\((\d{1,3}), ?(\d{1,3})%?, ?(\d{1,3})%?(?:, ?(\d(?:\.\d\d?)?))?\)$/i;

const CONSTANTS = new Map<string, unknown>([
  ['!true', true],
  ['!false', false],
  ['!null', null],
  ['!undefined', undefined],
]);

/** A colour such as `rgb(1,2,3)` in its usual spelling, or `undefined` for any other text. */
export function readColor(text: string): string | undefined {
  const [, space, first, second, third, alpha] = COLOR.exec(text) ?? [];
  if (!space) return undefined;
  const unit = /^hsl/i.test(space) ? '%' : '';
  const parts = [first, second + unit, third + unit, alpha];
  return `${space}(${parts.filter(Boolean).join(', ')})`;
}

function readDate(text: string): Date {
  // An address turns the plus of a time zone into a space.
  const date = new Date(text.replaceAll(' ', '+'));
  if (Number.isNaN(date.getTime())) throw new Error(`"${text}" is not a date.`);
  return date;
}

function readText(text: string, offered: unknown[]): string {
  const danger = !offered.includes(text) && findDanger(text);
  if (danger) throw new Error(`"${text}" has ${danger}, and is not one of the options.`);
  return text;
}

function readValue(text: string, offered: unknown[]): unknown {
  if (CONSTANTS.has(text)) return CONSTANTS.get(text);
  // `007` and `1.10` stay text, since a number would lose a part of them.
  if (NUMBER.test(text)) return String(Number(text)) === text ? Number(text) : text;
  const [, kind, inside = ''] = /^!(\w+)\((.*)\)$/s.exec(text) ?? [];
  if (!kind) return readText(text, offered);
  if (kind === 'text') return readText(inside, offered);
  if (kind === 'date') return readDate(inside);
  if (kind === 'hex' && HEX_COLOR.test(`#${inside}`)) return `#${inside}`;
  const color = readColor(text.slice(1));
  if (color) return color;
  throw new Error(`"${text}" is not a text, a colour or a date.`);
}

function readKey(key: string): string {
  if (KEY.test(key) && !PROTOTYPE_KEYS.has(key)) return key;
  throw new Error(`"${key}" is not allowed as a key.`);
}

const SYNTAX: Partial<Options> = {
  delimiter: ';',
  nesting: true,
  nestingSyntax: 'js',
  arrayRepeat: true,
  arrayRepeatSyntax: 'bracket',
  keyDeserializer: readKey,
};

function checkShape(value: unknown, depth = 0): void {
  // picoquery takes a key such as `toString` for a repeat, and lists the inherited method under it.
  if (typeof value === 'function') throw new Error('One of its keys is the name of a method.');
  if (!value || typeof value !== 'object') return;
  if (depth >= MAX_URL_DEPTH) throw new Error(`It is more than ${MAX_URL_DEPTH} levels deep.`);
  if (Array.isArray(value) && value.length > MAX_URL_ITEMS)
    throw new Error(`It has a list of more than ${MAX_URL_ITEMS} items.`);
  for (const each of Object.values(value)) checkShape(each, depth + 1);
}

/** The pairs of each arg, so that a bad one costs only that arg. */
function groupPairs(text: string): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const pair of text.split(';').filter(Boolean)) {
    const [name = ''] = pair.split(/[.[:]/, 1);
    const pairs = groups.get(name) ?? [];
    pairs.push(pair);
    groups.set(name, pairs);
  }
  return groups;
}

export type OnLeftOut = (name: string, cause: string) => void;

export const reportLeftOut: OnLeftOut = (name, cause) =>
  once.info(`previewkit: "${name}" in the address was left out. ${cause}`);

/**
 * Parses the `args` or `globals` of an address, such as `box.size:7;tags[0]:x;open:!true`.
 * Anyone can write a link, so as in Storybook no markup or address gets through.
 * @param listOffered The values that the project itself offers for a name. Those always do.
 */
export function parseUrlValues(
  text: string | null,
  listOffered: (name: string) => unknown[],
  onLeftOut = reportLeftOut,
): Args {
  const values: Args = {};
  for (const [name, pairs] of groupPairs(text ?? '')) {
    try {
      if (pairs.some((pair) => pair.includes('='))) throw new Error('It has an "=".');
      const offered = listOffered(name);
      const parsed = parse(pairs.map((pair) => pair.replace(':', '=')).join(';'), {
        ...SYNTAX,
        valueDeserializer: (value) => readValue(value, offered),
      });
      for (const value of Object.values(parsed)) checkShape(value);
      if (!Object.hasOwn(parsed, '')) Object.assign(values, parsed);
    } catch (error) {
      onLeftOut(name, (error as Error).message);
    }
  }
  return values;
}
