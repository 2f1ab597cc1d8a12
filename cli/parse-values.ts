// Each turns what was typed into an option's value. What it throws says what is needed.

import type { Each } from '../features/diff/types.ts';
import { parseJsonObject } from '../server/system/parse-json-object.ts';

const HIGHEST_PORT = 65_535;
/** A timer that is set for longer fires at once. */
const LONGEST_WAIT = 2 ** 31 - 1;

export function parsePort(given: string | true): number {
  if (/^\d+$/.test(String(given)) && Number(given) <= HIGHEST_PORT) return Number(given);
  throw new Error(`needs a number from 0 to ${HIGHEST_PORT}, not "${given}"`);
}

/** `a, b or c`. */
export const listChoices = (choices: readonly string[]): string =>
  [choices.slice(0, -1).join(', '), choices.at(-1)].filter(Boolean).join(' or ');

export const parseChoice =
  (choices: readonly string[]) =>
  (given: string | true): string => {
    if (choices.includes(String(given))) return String(given);
    throw new Error(`needs ${listChoices(choices)}, not "${given}"`);
  };

/** For a switch that a variable can also set. */
export const parseSwitch = (given: string | true): boolean => !/^(false|0)$/i.test(String(given));

export function parseMilliseconds(given: string | true): number {
  const time = /^\d+$/.test(String(given)) ? Number(given) : 0;
  if (time > 0 && time <= LONGEST_WAIT) return time;
  throw new Error(`needs a number of milliseconds from 1 to ${LONGEST_WAIT}, not "${given}"`);
}

export function parseShard(given: string | true): { index: number; count: number } {
  const [, index = 0, count = 0] = /^(\d{1,4})\/(\d{1,4})$/.exec(String(given))?.map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new Error(`needs a share such as 1/3, 2/3 or 3/3, not "${given}"`);
}

export function parseEach(given: string | true): Each {
  const [, global, list] = /^([^=,\s]+)(?:=(.*))?$/.exec(String(given)) ?? [];
  const values = list?.split(',').map((value) => value.trim());
  if (global && !values?.includes(''))
    return { global, ...(values && { values: [...new Set(values)] }) };
  throw new Error(
    `needs the name of one global, such as theme or theme=light,dark, not "${given}"`,
  );
}

export function parseObject(given: string | true): object {
  const value = parseJsonObject(String(given));
  if (value) return value;
  throw new Error(`needs the JSON of an object, such as '{"theme":"dark"}', not ${given}`);
}
