import type { Catalog } from '../../../../stories/protocol/catalog.ts';
import { getConfigStore, getManagerConfig } from '../manager-config.ts';
import { getTestsSlot } from '../sidebar-tests.ts';
import { getStatuses, getStatusStore } from '../status/statuses.ts';
import { getAddonFilters } from './addon-filters.ts';
import { getAffectedStore } from './affected-store.ts';
import { computeFilter, type Filter, listFilters } from './compute-filter.ts';
import { getTagChoices } from './tag-choices.ts';

let last: { inputs: unknown[]; filter: Filter } | undefined;

/** The filter in force. It is the same object until something that it depends on changes. */
export function getFilter(catalog: Catalog): Filter {
  const inputs = [
    catalog,
    getTagChoices().get(),
    getManagerConfig().sidebar,
    getAddonFilters().get(),
    getAffectedStore().get().found,
    getTestsSlot().get().only,
    // Only a filter's function reads these, and a test run changes them many times a second.
    listFilters().length && getStatuses(),
  ];
  if (!last?.inputs.every((input, at) => input === inputs[at]))
    last = { inputs, filter: computeFilter(catalog.entries.values()) };
  return last.filter;
}

/** Calls `listener` when `getFilter` may have a new answer for the same catalog. */
export function subscribeToFilter(listener: () => void): () => void {
  const stops = [
    getTagChoices(),
    getConfigStore(),
    getAddonFilters(),
    getStatusStore(),
    getAffectedStore(),
    getTestsSlot(),
  ].map((store) => store.subscribe(listener));
  return () => {
    for (const stop of stops) stop();
  };
}

/** Whether the sidebar lists the entry with this id. */
export function isListed(catalog: Catalog, id: string): boolean {
  const entry = catalog.entries.get(id);
  return !!entry && getFilter(catalog).listed.has(entry);
}
