import { createStore, type Store } from '../../../../addons/api/manager/store.ts';
import { getSharedState } from '../../../../addons/api/shared-state.ts';
import type { IndexEntry } from '../../../../stories/protocol/catalog.ts';

export interface AffectedState {
  /** Only a dev server can tell what is affected, so a built site has no such function. */
  turn?(isOn: boolean): void;
  isOn: boolean;
  isBusy: boolean;
  /** The last answer. It holds until the next comes, so that the list does not jump at each save. */
  found?: { base: string; files: Set<string> };
  fault?: string;
}

/** @internal */
declare module '../../../../addons/api/shared-state.ts' {
  interface SharedStates {
    affected: Store<AffectedState>;
  }
}

export const getAffectedStore = (): Store<AffectedState> =>
  getSharedState('affected', () => createStore<AffectedState>({ isOn: false, isBusy: false }));

/** Without an answer, every entry passes. A docs page goes with the stories that it shows. */
export function isAffected(entry: IndexEntry & { refId?: string }): boolean {
  const files = getAffectedStore().get().found?.files;
  const own = [entry.importPath, ...((entry.type === 'docs' && entry.storiesImports) || [])];
  return !files || (!entry.refId && own.some((file) => files.has(file)));
}
