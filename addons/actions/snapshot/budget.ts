export const MAX_DEPTH = 100;
/** For each array, object or collection. */
export const MAX_ENTRIES = 100;
/** For each string. */
export const MAX_CHARACTERS = 2000;
/** Entries in one snapshot. Text counts too, so that many long strings cannot add up. */
export const MAX_NODES = 2000;
export const CHARACTERS_PER_NODE = 50;
/** How many elements one snapshot looks at, in search of shadow roots with a password field. */
export const MAX_SEARCHED = 5000;
