import { once } from '../../../../logger/once.ts';
import { type IndexEntry, isMdxEntry } from '../../../../stories/protocol/catalog.ts';
import { getSidebarConfig, isDocsMode } from '../sidebar-config.ts';
import { getTestsSlot } from '../sidebar-tests.ts';
import { getStatuses } from '../status/statuses.ts';
import { type EntryFilter, getAddonFilters } from './addon-filters.ts';
import { isAffected } from './affected-store.ts';
import { type Choice, getChoice, getTagOptions } from './tag-choices.ts';

export interface TagRow {
  tag: string;
  title: string;
  /** Whether it is a kind of entry, such as a docs page, and no tag of the project's. */
  isKind: boolean;
  /** How many entries have it. */
  count: number;
  choice: Choice;
}

export interface Filter {
  rows: TagRow[];
  /** The entries that pass. */
  listed: Set<IndexEntry>;
  /** How many there would be with nothing chosen. */
  total: number;
}

/** Under Storybook's keys, so that `tags` in `main.*` can name them. */
const KINDS = [
  { tag: '_docs', title: 'Docs pages', has: ({ type }: IndexEntry) => type === 'docs' },
  {
    tag: '_play',
    title: 'With a play function',
    has: ({ type, tags }: IndexEntry) => type === 'story' && tags.includes('play-fn'),
  },
  { tag: '_test', title: 'Tests', has: ({ subtype }: IndexEntry) => subtype === 'test' },
];

/** These steer the tools, and say nothing of a story. They get a row only if one is chosen. */
const SYSTEM_TAGS = new Set([
  ...['dev', 'test', 'manifest', 'play-fn', 'test-fn'],
  ...['autodocs', 'attached-mdx', 'unattached-mdx'],
]);

export const listFilters = (): [string, EntryFilter][] =>
  Object.entries({ ...getSidebarConfig().filters, ...getAddonFilters().get().filters });

/** As in Storybook, these never hide a story whose status is an error. */
function passesFilters(entry: IndexEntry): boolean {
  const statuses = getStatuses()[entry.id] ?? {};
  if (Object.values(statuses).some(({ value }) => value === 'status-value:error')) return true;
  return listFilters().every(([name, filter]) => {
    try {
      return filter({ ...entry, statuses });
    } catch (error) {
      const what =
        name in getAddonFilters().get().filters
          ? `the filter "${name}"`
          : `sidebar.filters.${name}`;
      once.error(`previewkit: ${what} threw, so it hides nothing: ${error}`);
      return true;
    }
  });
}

/** Storybook 11 has renamed the option. */
function hidesEntries(tag: string): boolean | undefined {
  const options = getTagOptions()[tag];
  return options?.hideFromSidebar ?? options?.excludeFromSidebar;
}

/** As in Storybook, the page that `autodocs` gives is listed even where its stories are not. */
const isAllowed = (entry: IndexEntry) =>
  (entry.tags.includes('dev') || (entry.type === 'docs' && !isMdxEntry(entry))) &&
  (entry.type === 'docs' || !isDocsMode()) &&
  !entry.tags.some(hidesEntries) &&
  passesFilters(entry);

/**
 * Applies the project's rules and the chosen tags. An entry needs one of the included kinds, one of
 * the included tags, and nothing that is excluded. A choice for a tag that no entry has is ignored.
 */
export function computeFilter(entries: Iterable<IndexEntry>): Filter {
  const allowed = [...entries].filter(isAllowed);
  const tags = [...new Set(allowed.flatMap((entry) => entry.tags))]
    .filter((tag) => !SYSTEM_TAGS.has(tag) || getChoice(tag) !== 'none' || tag in getTagOptions())
    .sort((a, b) => a.localeCompare(b))
    .map((tag) => ({ tag, title: tag, has: (entry: IndexEntry) => entry.tags.includes(tag) }));
  const rows = [...tags, ...KINDS]
    .map((row) => ({
      ...row,
      isKind: KINDS.includes(row),
      count: allowed.filter(row.has).length,
      choice: getChoice(row.tag),
    }))
    .filter(({ count }) => count);
  const excluded = rows.filter(({ choice }) => choice === 'exclude');
  const groups = [true, false]
    .map((isKind) => rows.filter((row) => row.isKind === isKind && row.choice === 'include'))
    .filter((group) => group.length);
  const passes = (entry: IndexEntry) =>
    isAffected(entry) &&
    (getTestsSlot().get().only?.has(entry.id) ?? true) &&
    groups.every((group) => group.some(({ has }) => has(entry))) &&
    !excluded.some(({ has }) => has(entry));
  const offered = rows.filter(({ tag }) => !getTagOptions()[tag]?.hideFromFilterPanel);
  return { rows: offered, listed: new Set(allowed.filter(passes)), total: allowed.length };
}
