import { createStore, type Store } from '../../../../addons/api/manager/store.ts';
import { getSharedState } from '../../../../addons/api/shared-state.ts';
import type { IndexEntry } from '../../../../stories/protocol/catalog.ts';
import type { StatusesByType } from '../status/statuses.ts';

/** Says whether the sidebar lists an entry. */
export type EntryFilter = (entry: IndexEntry & { statuses: StatusesByType }) => unknown;

type AddonFilters = Store<{ filters: Record<string, EntryFilter> }>;

/** @internal */
declare module '../../../../addons/api/shared-state.ts' {
  interface SharedStates {
    'sidebar-filters': AddonFilters;
  }
}

/** The filters that addons set while the page runs, by their ids. */
export const getAddonFilters = (): AddonFilters =>
  getSharedState('sidebar-filters', () => createStore({ filters: {} }));

/** Each replaces the filter of the same id, also one of `sidebar.filters`. */
export function setFilters(filters: Record<string, EntryFilter>): void {
  const store = getAddonFilters();
  store.set({ filters: { ...store.get().filters, ...filters } });
}
