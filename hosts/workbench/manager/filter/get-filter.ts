import type { Catalog } from '../../../../stories/protocol/catalog.ts';
import { computeFilter, type Filter } from './compute-filter.ts';
import { type Choices, tagChoices } from './tag-choices.ts';

let last: { catalog: Catalog; choices: Choices; filter: Filter } | undefined;

/** The filter in force. It is the same object until the catalog or a choice changes. */
export function getFilter(catalog: Catalog): Filter {
  const { choices } = tagChoices.get();
  if (last?.catalog !== catalog || last.choices !== choices)
    last = { catalog, choices, filter: computeFilter(catalog.entries.values()) };
  return last.filter;
}

/** Whether the sidebar lists the entry with this id. */
export function isListed(catalog: Catalog, id: string): boolean {
  const entry = catalog.entries.get(id);
  return !!entry && getFilter(catalog).listed.has(entry);
}
