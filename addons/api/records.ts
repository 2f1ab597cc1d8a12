// Helpers for objects that are used as tables of values. They run in a browser and on Node.

import { type Fields, isObject } from './read-field.ts';

/** Whether a value is an object, and no list or function. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The value if it can have fields, or else an empty object. */
export const toFields = (value: unknown): Fields => (isObject(value) ? value : {});

export const pick = (value: unknown, keys: readonly string[]): Fields =>
  Object.fromEntries(Object.entries(toFields(value)).filter(([key]) => keys.includes(key)));

export const omit = <Value>(
  record: Record<string, Value>,
  keys: readonly string[],
): Record<string, Value> =>
  Object.fromEntries(Object.entries(record).filter(([key]) => !keys.includes(key)));

export const mapValues = <From, To>(
  record: Record<string, From>,
  map: (value: From, key: string) => To,
): Record<string, To> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));

/** Without the fields that are `undefined`, so that a spread of it leaves others as they are. */
export const omitUndefined = <Given extends object>(record: Given): Partial<Given> =>
  Object.fromEntries(
    Object.entries(record).filter(([, value]) => value !== undefined),
  ) as Partial<Given>;
