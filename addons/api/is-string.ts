export const isString = (value: unknown): value is string => typeof value === 'string';

export const isStrings = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every(isString);
