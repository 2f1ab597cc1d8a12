import type { ManagerApi } from './manager/types.ts';
import { getSharedState } from './shared-state.ts';

/** What a panel leaves in the dock's own window when the page goes. */
export interface KeptRows {
  title: string;
  /** For `restore`, in the page that comes next. */
  data: string;
  /** What the window shows meanwhile. */
  rows: { summary: string; note: string; details: string }[];
  /** How many earlier rows are only in `data` and `file`. */
  omitted: number;
  file: { name: string; json: string };
}

export interface RowKeeper {
  save(): KeptRows;
  restore(data: string): void;
}

/** @internal */
declare module './shared-state.ts' {
  interface SharedStates {
    'row-keepers': WeakMap<ManagerApi, Map<string, RowKeeper>>;
  }
}

/** The panels of one manager whose rows can outlive the page, by their id. */
export function getRowKeepers(api: ManagerApi): Map<string, RowKeeper> {
  const all = getSharedState('row-keepers', () => new WeakMap());
  const keepers = all.get(api) ?? new Map();
  all.set(api, keepers);
  return keepers;
}
