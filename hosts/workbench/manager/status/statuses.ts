import { createStore, type Store } from '../../../../addons/api/manager/store.ts';
import { getSharedState } from '../../../../addons/api/shared-state.ts';

/** From the least urgent to the most, in Storybook's order. */
export const STATUS_VALUES = [
  'status-value:unknown',
  'status-value:pending',
  'status-value:success',
  'status-value:affected',
  'status-value:reviewing',
  'status-value:modified',
  'status-value:new',
  'status-value:warning',
  'status-value:error',
] as const;

export type StatusValue = (typeof STATUS_VALUES)[number];

/** What one addon says of one story, as in Storybook's status store. */
export interface Status {
  value: StatusValue;
  /** Names the addon. A story has one status of each type at most. */
  typeId: string;
  storyId: string;
  title: string;
  description: string;
  data?: unknown;
}

export type StatusesByType = Record<string, Status>;
export type StatusesByStory = Record<string, StatusesByType>;

interface StatusState {
  byStory: StatusesByStory;
  /** The statuses whose icon was clicked last. Each click gives a new list. */
  selected: Status[];
}

/** @internal */
declare module '../../../../addons/api/shared-state.ts' {
  interface SharedStates {
    statuses: Store<StatusState>;
  }
}

export const getStatusStore = (): Store<StatusState> =>
  getSharedState('statuses', () => createStore<StatusState>({ byStory: {}, selected: [] }));

export const getStatuses = (): StatusesByStory => getStatusStore().get().byStory;

/** Each replaces the status of the same story and type. */
export function setStatuses(statuses: Status[]): void {
  const byStory = new Map(Object.entries(getStatuses()));
  for (const status of statuses)
    byStory.set(status.storyId, { ...byStory.get(status.storyId), [status.typeId]: status });
  getStatusStore().set({ byStory: Object.fromEntries(byStory) });
}

/** Removes the statuses of some stories or all, of one type or all. */
export function unsetStatuses({
  storyIds,
  typeId,
}: {
  storyIds?: string[];
  typeId?: string;
}): void {
  const stories = storyIds && new Set(storyIds);
  const isMeant = (status: Status) =>
    (stories?.has(status.storyId) ?? true) && status.typeId === (typeId ?? status.typeId);
  const rest = Object.entries(getStatuses()).flatMap(([storyId, byType]) => {
    const kept = Object.entries(byType).filter(([, status]) => !isMeant(status));
    return kept.length ? [[storyId, Object.fromEntries(kept)] as const] : [];
  });
  getStatusStore().set({ byStory: Object.fromEntries(rest) });
}

export const selectStatuses = (statuses: Status[]): void =>
  getStatusStore().set({ selected: [...statuses] });

/** Calls `listener` whenever one part of the state changes, until the returned function is called. */
export function watchStatuses<Part extends keyof StatusState>(
  part: Part,
  listener: (now: StatusState[Part], before: StatusState[Part]) => void,
): () => void {
  const store = getStatusStore();
  let last = store.get()[part];
  return store.subscribe(() => {
    const before = last;
    last = store.get()[part];
    if (last !== before) listener(last, before);
  });
}
