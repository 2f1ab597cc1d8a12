import type { ManagerApi } from './manager/types.ts';
import { getSharedState } from './shared-state.ts';

/** What a panel leaves in the dock's own window when the page goes. */
export interface KeptRows {
  /** The heading above the rows. */
  title: string;
  /** For `restore`, in the page that comes next. */
  data: string;
  /** What the window shows meanwhile. */
  rows: { summary: string; note: string; details: string }[];
  /** How many earlier rows are only in `data` and `file`. */
  omitted: number;
  /** The download that the window offers. */
  file: { name: string; json: string };
}

/** Carries a panel's rows from one page to the next. */
export interface RowKeeper {
  /** Called when the page goes, if the dock is in a window of its own. */
  save(): KeptRows;
  /** Called in the next page, with the `data` that `save` returned. */
  restore(data: string): void;
}

/** @internal */
declare module './shared-state.ts' {
  interface SharedStates {
    'row-keepers': WeakMap<ManagerApi, Map<string, RowKeeper>>;
  }
}

/**
 * The panels of one manager whose rows outlive the page, by their id. Add yours in its setup.
 * @example
 * getRowKeepers(api).set('notes/panel', { save: saveNotes, restore: restoreNotes });
 */
export function getRowKeepers(api: ManagerApi): Map<string, RowKeeper> {
  const all = getSharedState('row-keepers', () => new WeakMap());
  const keepers = all.get(api) ?? new Map();
  all.set(api, keepers);
  return keepers;
}
