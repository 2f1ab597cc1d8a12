/** How many levels of an argument are recorded when `depth` is not set. */
export const DEFAULT_DEPTH = 10;
/** The highest `depth` that has an effect. */
export const MAX_DEPTH = 100;
/** How many entries of one array, object or collection are recorded. */
export const MAX_ENTRIES = 100;
/** How many characters of one string are recorded. */
export const MAX_CHARACTERS = 2000;
/** How many entries one snapshot records in all. */
export const MAX_NODES = 2000;
/** This much text counts as one entry, so that many long strings cannot add up. */
export const CHARACTERS_PER_NODE = 50;
/** How many elements one snapshot looks at, in search of shadow roots with a password field. */
export const MAX_SEARCHED = 5000;
