import type { StoryInfo } from '../../../addons/api/preview/types.ts';
import { getOwn } from '../../../addons/args-table/values/is-data.ts';
import { isSame } from '../../../addons/args-table/values/is-same.ts';
import { listOptions } from '../../../addons/args-table/values/list-options.ts';
import { StandIns } from '../../../addons/args-table/values/stand-ins.ts';
import type { Args, ArgTypes } from '../../../channel/events.ts';
import type { UrlPart } from '../address-protocol.ts';
import type { OnLeftOut } from './parse-url-values.ts';
import { readUrlArgs, readUrlGlobals } from './read-url-values.ts';
import { spellUrlValue } from './spell-url-value.ts';

/** Of the args, and of the globals, when encoded. Servers refuse a request with a long address. */
const MAX_URL_LENGTH = 2_000;

/** The initial args or the initial globals, with their types. */
export interface Base {
  initial: Args;
  argTypes?: ArgTypes;
  globalTypes?: object;
}

const readText = (
  text: string,
  { initial, argTypes, globalTypes }: Base,
  onLeftOut?: OnLeftOut,
): Args =>
  argTypes
    ? readUrlArgs(text, { initialArgs: initial, argTypes }, onLeftOut)
    : readUrlGlobals(text, initial, globalTypes, onLeftOut);

/** Stand-ins that are the same on each load of the page: those of the initial value and options. */
export function createKeeper(name: string, { initial, argTypes }: Base) {
  const [before, options] = [getOwn(initial, name), listOptions(getOwn(argTypes, name))];
  const standIns = new StandIns();
  for (const each of [before, ...options]) standIns.toData(each);
  return {
    write: (value: unknown) => standIns.toData(value),
    read: (data: unknown) => standIns.toValue(data, before, options),
  };
}

/** The values that a part of the address changes. */
export function readUrlPart({ text, kept = {} }: UrlPart, base: Base): Args {
  const fromHistory = Object.entries(kept).map(([name, data]) => [
    name,
    createKeeper(name, base).read(data),
  ]);
  return { ...readText(text, base), ...Object.fromEntries(fromHistory) };
}

/** Writes each changed value in the first form that reads back exactly: as text, or as kept data. */
export function writeUrlPart(values: Args, base: Base): { part: UrlPart; leftOut: string[] } {
  let text = '';
  let kept: Args | undefined;
  const leftOut: string[] = [];
  for (const name of Object.keys({ ...base.initial, ...values })) {
    const [value, initial] = [getOwn(values, name), getOwn(base.initial, name)];
    if (isSame(value, initial)) continue;
    const own = spellUrlValue(name, value, initial).find((spelling) => {
      const read = readText(spelling, base, () => {});
      return Object.keys(read).join() === name && isSame(read[name], value);
    });
    const joined = [text, own].filter(Boolean).join(';');
    if (own && encodeURIComponent(joined).length <= MAX_URL_LENGTH) {
      text = joined;
      continue;
    }
    leftOut.push(name);
    const data = createKeeper(name, base).write(value);
    // An object URL ends with its page.
    const isLasting = !JSON.stringify(data)?.includes('"blob:');
    if (isLasting && isSame(createKeeper(name, base).read(data), value))
      kept = { ...kept, [name]: data };
  }
  return { part: { text, kept }, leftOut };
}

/** What a story's args in an address are relative to. */
export const toBase = ({
  initialArgs,
  argTypes,
}: Pick<StoryInfo, 'initialArgs' | 'argTypes'>): Base => ({ initial: initialArgs, argTypes });
