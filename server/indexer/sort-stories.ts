import type { IndexEntry } from '../../stories/protocol/catalog.ts';

/** Names in the order wanted. A list after a name orders its children; `*` is every other name. */
type Order = (string | Order)[];

interface SortOptions {
  method?: 'configure' | 'alphabetical';
  order?: Order;
  locales?: string;
  includeNames?: boolean;
}

/** The value of `parameters.options.storySort`. */
export type StorySort = Order | SortOptions | ((a: IndexEntry, b: IndexEntry) => number);

function findPlace(order: Order, name: string): number {
  const place = order.indexOf(name);
  return place < 0 ? order.indexOf('*') : place;
}

export function sortStories(entries: IndexEntry[], storySort?: StorySort): IndexEntry[] {
  if (!storySort) return entries;
  if (typeof storySort === 'function') return entries.toSorted(storySort);
  const options: SortOptions = Array.isArray(storySort) ? { order: storySort } : storySort;
  const { method = 'configure', locales, includeNames } = options;
  const collator = new Intl.Collator(locales || undefined, {
    numeric: true,
    sensitivity: 'accent',
  });

  // Level by level, so that the result is well defined even where `order` names only some titles.
  const sortLevel = (
    items: [string[], IndexEntry][],
    depth: number,
    order: Order,
  ): IndexEntry[] => {
    const groups = new Map<string | undefined, typeof items>();
    for (const item of items) {
      const name = item[0][depth];
      if (!groups.get(name)?.push(item)) groups.set(name, [item]);
    }
    const rank = (name: string) => (findPlace(order, name) + order.length + 1) % (order.length + 1);
    const names = [...groups.keys()].filter((name) => name !== undefined);
    names.sort(
      (a, b) => rank(a) - rank(b) || (method === 'configure' ? 0 : collator.compare(a, b)),
    );
    return [
      ...(groups.get(undefined) ?? []).map(([, entry]) => entry),
      ...names.flatMap((name) => {
        const nested = order[rank(name) + 1];
        return sortLevel(groups.get(name) ?? [], depth + 1, Array.isArray(nested) ? nested : []);
      }),
    ];
  };
  const toPath = ({ title, name }: IndexEntry) => [
    ...title.trim().split(/\s*\/\s*/),
    ...(includeNames ? [name] : []),
  ];
  return sortLevel(
    entries.map((entry) => [toPath(entry), entry]),
    0,
    options.order ?? [],
  );
}
