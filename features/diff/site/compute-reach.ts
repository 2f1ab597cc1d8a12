import type { Edit, Reach, Site } from '../sides/types.ts';

/** With no record of what went into a site, every story file is in doubt. */
export function computeReach(_base: Site, _head: Site, edits: Edit[]): Reach {
  return { isReached: () => true, listEdits: () => edits };
}
