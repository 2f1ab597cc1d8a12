import { readField } from '../../api/read-field.ts';
import { isData } from './is-data.ts';

const getOptions = (argType: unknown): unknown =>
  readField(argType, 'options') ?? readField(readField(argType, 'control'), 'options');

/** The values that an arg offers. Older stories give an object of them, or put them in `control`. */
export function listOptions(argType: unknown): unknown[] {
  const options = getOptions(argType);
  if (Array.isArray(options)) return [...options];
  return isData(options) ? Object.values(options) : [];
}

/** The keys of `options`, where that is an object. They are its labels. */
export function listOptionKeys(argType: unknown): string[] {
  const options = getOptions(argType);
  return isData(options) && !Array.isArray(options) ? Object.keys(options) : [];
}
