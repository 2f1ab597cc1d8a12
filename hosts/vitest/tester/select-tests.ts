import type { TagFilter, TestEntry } from '../protocol.ts';

/** The stories that are tests under a filter, and whether each is skipped. */
export function selectTests(entries: TestEntry[], { include, exclude, skip }: TagFilter = {}) {
  return entries.flatMap((entry) => {
    const hasAny = (tags: string[] = []) => tags.some((tag) => entry.tags.includes(tag));
    if (hasAny(exclude) || (include?.length && !hasAny(include))) return [];
    return [{ entry, isSkipped: hasAny(skip) || (!include && !hasAny(['test'])) }];
  });
}
