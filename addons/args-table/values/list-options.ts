import type { UserValue } from '../../../channel/events.ts';
import { isData } from './is-data.ts';

const getOptions = (argType: UserValue): unknown => argType?.options ?? argType?.control?.options;

/** The values that an arg offers. Older stories give an object of them, or put them in `control`. */
export function listOptions(argType: UserValue): unknown[] {
  const options = getOptions(argType);
  if (Array.isArray(options)) return [...options];
  return isData(options) ? Object.values(options) : [];
}

/** The keys of `options`, where that is an object. They are its labels. */
export function listOptionKeys(argType: UserValue): string[] {
  const options = getOptions(argType);
  return isData(options) && !Array.isArray(options) ? Object.keys(options) : [];
}
