import type { StoryInfo } from '../../../addons/api/preview/types.ts';
import { isObject, readField } from '../../../addons/api/read-field.ts';
import { listOptions } from '../../../addons/args-table/values/list-options.ts';
import type { Args, Globals } from '../../../channel/events.ts';
import { isPlainObject } from '../../../stories/is-plain-object.ts';
import { listToolbarValues } from '../browser/toolbar-values.ts';
import { parseUrlValues, reportLeftOut } from './parse-url-values.ts';

const UNFIT = Symbol('unfit');

const getOwn = (holder: unknown, key: string): unknown =>
  holder && Object.hasOwn(holder, key) ? readField(holder, key) : undefined;

function inferType(initial: unknown): string | undefined {
  if (initial === null || initial === undefined) return undefined;
  return Array.isArray(initial) ? 'array' : typeof initial;
}

/** Converts only what spells a value of that type, as `'true'` and `'1.50'` do. */
function convertIfSpelled(value: unknown, type: string | undefined): unknown {
  if (type === 'string' && typeof value === 'number') return String(value);
  if (typeof value !== 'string') return value;
  if (type === 'boolean' && (value === 'true' || value === 'false')) return value === 'true';
  if (type === 'number' && value.trim() && Number.isFinite(Number(value))) return Number(value);
  return value;
}

function toScalar(value: unknown, type: string, isDeclared: boolean): unknown {
  // A key that is given twice makes a list.
  const last = Array.isArray(value) ? value.at(-1) : value;
  if (isPlainObject(last)) return UNFIT;
  if (type === 'string') return String(last);
  // An initial value may be one side of a union, as in `100 | 'auto'` or `true | 'mixed'`.
  if (!isDeclared) return convertIfSpelled(last, type);
  if (type === 'boolean') return String(last) === 'true';
  return Number.isNaN(Number(last)) ? UNFIT : Number(last);
}

/** Gives a value its declared type, or else that of its initial value. With neither, it stays. */
function toType(value: unknown, declared: unknown, initial: unknown): unknown {
  if (value === null || value === undefined) return value;
  // `inner` has the type of a list's items, or of each key.
  const { name, value: inner } = isObject(declared)
    ? declared
    : { name: declared, value: undefined };
  const type = name ?? inferType(initial);
  if (type === 'string' || type === 'number' || type === 'boolean')
    return toScalar(value, type, !!name);
  if (type === 'function' || type === 'symbol') return UNFIT;
  if (type === 'array') {
    if (!Array.isArray(value)) return UNFIT;
    const items = new Array(value.length);
    value.forEach((item, index) => {
      const fitted = toType(item, inner, readField(initial, index) ?? readField(initial, 0));
      if (fitted !== UNFIT) items[index] = fitted;
    });
    return items;
  }
  if (type !== 'object' || !isPlainObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value)
      .map(([key, each]) => [key, toType(each, getOwn(inner, key), getOwn(initial, key))])
      .filter(([, each]) => each !== UNFIT),
  );
}

/** A copy of `initial` with a change laid over it. `undefined` removes a key or an item. */
function merge(initial: unknown, change: unknown): unknown {
  if (Array.isArray(initial) && Array.isArray(change)) {
    const items = [...initial];
    // `forEach` skips the holes, which stand for the items that the address does not name.
    change.forEach((item, index) => {
      items[index] = merge(initial[index], item);
    });
    return items.filter((item) => item !== undefined);
  }
  if (!isPlainObject(initial) || !isPlainObject(change)) return change;
  const merged = { ...initial };
  for (const [key, value] of Object.entries(change)) {
    if (value === undefined) delete merged[key];
    else merged[key] = merge(getOwn(initial, key), value);
  }
  return merged;
}

function isAmong(options: unknown, value: unknown): boolean {
  // An address cannot name an option that is an object, so such a list says nothing about it.
  if (!Array.isArray(options) || options.some(isObject)) return true;
  return [value].flat().every((each) => each === undefined || options.includes(each));
}

/** The option that a value spells, as `1` does `'1'`. In a list, that of each item. */
function toOption(value: unknown, options: unknown[]): unknown {
  if (Array.isArray(value)) return value.map((item) => toOption(item, options));
  if (options.includes(value) || isObject(value) || value === undefined) return value;
  return options.find((option) => !isObject(option) && String(option) === String(value)) ?? value;
}

/** The args that an address changes, each with its whole new value. */
export function readUrlArgs(
  text: string | null,
  { initialArgs, argTypes }: Pick<StoryInfo, 'initialArgs' | 'argTypes'>,
  onLeftOut = reportLeftOut,
): Args {
  const args: Args = {};
  const listOffered = (name: string) => listOptions(getOwn(argTypes, name));
  for (const [name, given] of Object.entries(parseUrlValues(text, listOffered, onLeftOut))) {
    const { type, mapping, options } = (Object.hasOwn(argTypes, name) && argTypes[name]) || {};
    const initial = getOwn(initialArgs, name);
    const isKey = mapping || (Array.isArray(options) && options.includes(given));
    // A type that was guessed from the initial value says no more than that value does.
    const typed = isKey ? given : toType(given, type?.isGuess ? undefined : type, initial);
    const value = toOption(typed, listOffered(name));
    if (value === UNFIT) onLeftOut(name, "It does not fit the arg's type.");
    else if (isAmong(options, value)) args[name] = merge(initial, value);
    else onLeftOut(name, `The arg's options are: ${options.map(String).join(', ')}.`);
  }
  return args;
}

/** The globals that an address changes, each with its whole new value. */
export function readUrlGlobals(
  text: string | null,
  initialGlobals: Globals,
  globalTypes: object = {},
  onLeftOut = reportLeftOut,
): Globals {
  const listOffered = (name: string) => listToolbarValues(getOwn(globalTypes, name));
  return Object.fromEntries(
    Object.entries(parseUrlValues(text, listOffered, onLeftOut)).map(([name, value]) => {
      const initial = getOwn(initialGlobals, name);
      const typed = toOption(convertIfSpelled(value, inferType(initial)), listOffered(name));
      return [name, merge(initial, typed)];
    }),
  );
}
