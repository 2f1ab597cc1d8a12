import type { Args } from '../channel/events.ts';

/** The changes to a story's args that outlive a reset of `argNames`, or of all of them. */
export const resetArgs = (changes: Args = {}, argNames?: string[]): Args =>
  Object.fromEntries(
    Object.entries(changes).filter(([name]) => argNames && !argNames.includes(name)),
  );
