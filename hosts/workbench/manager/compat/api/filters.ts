import { type EntryFilter, setFilters } from '../../filter/addon-filters.ts';
import {
  type Choice,
  choose,
  getDefaultChoice,
  getTagChoices,
  getTagOptions,
} from '../../filter/tag-choices.ts';

type Change = [tag: string, choice: Choice];

const mark = (tags: string[], choice: Choice) => tags.map((tag): Change => [tag, choice]);
const listChosen = () => Object.keys({ ...getTagOptions(), ...getTagChoices().get().choices });

/** The part of Storybook's `api` that decides which stories the sidebar lists. */
export function createFiltersApi() {
  const setFilter = async (id: string, filter: EntryFilter) => setFilters({ [id]: filter });
  return {
    setFilter,
    experimental_setFilter: setFilter,
    experimental_setFilters: async (filters: Record<string, EntryFilter>) => setFilters(filters),
    addTagFilters: async (tags: string[], isExcluded: boolean) =>
      choose(mark(tags, isExcluded ? 'exclude' : 'include')),
    removeTagFilters: async (tags: string[]) => choose(mark(tags, 'none')),
    setAllTagFilters: async (included: string[], excluded: string[]) =>
      choose([
        ...mark(listChosen(), 'none'),
        ...mark(included, 'include'),
        ...mark(excluded, 'exclude'),
      ]),
    resetTagFilters: async () => choose(listChosen().map((tag) => [tag, getDefaultChoice(tag)])),
  };
}
