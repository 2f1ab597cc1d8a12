/** Joins lists of tags, the outermost first. `!name` removes a tag that an earlier list gave. */
export function combineTags(...lists: (readonly string[] | undefined)[]): string[] {
  const tags = new Set<string>();
  for (const tag of lists.flatMap((list) => list ?? [])) {
    if (tag.startsWith('!')) tags.delete(tag.slice(1));
    else if (tag.trim()) tags.add(tag);
  }
  return [...tags];
}
