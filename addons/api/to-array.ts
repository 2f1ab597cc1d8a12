/** A list as it is, nothing as an empty list, and any other value as a list of one. */
export function toArray<Item>(value: Item | Item[] | null | undefined): Item[] {
  if (value == null) return [];
  return Array.isArray(value) ? value : [value];
}
