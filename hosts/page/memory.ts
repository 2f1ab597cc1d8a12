import type { LastingState } from '../../addons/api/lasting-state.ts';
import type { ManagerState } from '../../addons/api/manager/manager.ts';
import type { Globals } from '../../channel/events.ts';
import type { ChannelEvent } from '../../channel/types.ts';

/** What a page keeps when its addons stop and start again, as under StrictMode or with new options. */
export interface Memory {
  addons: LastingState;
  /** The `globals` option of the last start, and what has been changed since. */
  globals: { given: Globals; changed: Globals };
  manager?: Pick<ManagerState, 'addonState' | 'selectedPanel'>;
  /** The events that still waited for the panels to load. */
  undelivered: ChannelEvent[];
}

export const createMemory = (): Memory => ({
  addons: new Map(),
  globals: { given: {}, changed: {} },
  undelivered: [],
});

export function disposeMemory({ addons }: Memory): void {
  for (const { dispose } of addons.values()) dispose();
}
