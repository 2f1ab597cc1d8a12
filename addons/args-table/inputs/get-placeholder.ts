import { toLine } from '../values/json-text.ts';

/** What an empty field says: that the arg is not set, or the value that the field cannot hold. */
export const getPlaceholder = (value: unknown): string =>
  value === undefined ? 'Not set' : toLine(value);
