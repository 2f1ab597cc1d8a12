/** A list of names, or a regular expression, also as its text. */
export type NameFilter = readonly string[] | RegExp | string;

// Unlike `test`, `search` keeps no position between calls when the pattern has the g flag.
export const matchesName = (name: string, filter: NameFilter): boolean =>
  Array.isArray(filter) ? filter.includes(name) : name.search(filter as RegExp | string) >= 0;
