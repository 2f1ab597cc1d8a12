import { useSyncExternalStore } from 'react';
import { mapValues } from '../../../../addons/api/records.ts';
import {
  getStatuses,
  getStatusStore,
  type Status,
  type StatusesByStory,
  type StatusValue,
  setStatuses,
  unsetStatuses,
  watchStatuses,
} from '../status/statuses.ts';

/** The statuses of one addon, which the sidebar shows beside their stories. */
export const getStatusStoreOf = (typeId: string) => ({
  typeId,
  getAll: getStatuses,
  set(statuses: Status[]): void {
    const other = statuses.find((status) => status.typeId !== typeId);
    if (other)
      throw new Error(
        `previewkit: the status store "${typeId}" got a status of "${other.typeId}".`,
      );
    setStatuses(statuses);
  },
  unset: (storyIds?: string[]): void => unsetStatuses({ storyIds, typeId }),
  onAllStatusChange: (listener: (now: StatusesByStory, before: StatusesByStory) => void) =>
    watchStatuses('byStory', listener),
  onSelect: (listener: (selected: Status[]) => void) =>
    watchStatuses('selected', (selected) => {
      if (selected.some((status) => status.typeId === typeId)) listener(selected);
    }),
});

export function useStatusStore(select = (all: StatusesByStory): unknown => all): unknown {
  return select(useSyncExternalStore(getStatusStore().subscribe, getStatuses));
}

/** A status as Storybook 8 has it. */
export interface OldStatus {
  status: string;
  title: string;
  description: string;
  data?: unknown;
  onClick?(): void;
}

export type OldStatuses = Record<string, Record<string, OldStatus>>;

export const toOldStatuses = (all: StatusesByStory): OldStatuses =>
  mapValues(all, (byType) =>
    mapValues(byType, ({ value, title, description, data }) => ({
      status: value.replace(/^status-value:|(?<=warn)ing$/g, ''),
      ...{ title, description, data },
    })),
  );

const clickHandlers = new WeakMap<Status, () => void>();
let isWatching = false;

/** `api.experimental_updateStatus` of Storybook 8. `null` removes a story's status. */
export function updateOldStatuses(typeId: string, update: Record<string, OldStatus | null>): void {
  const removed = Object.keys(update).filter((storyId) => !update[storyId]);
  const statuses = Object.entries(update).flatMap(([storyId, given]) => {
    if (!given) return [];
    const { status: word, onClick, ...rest } = given;
    const value = `status-value:${word === 'warn' ? 'warning' : word}` as StatusValue;
    const status = { ...rest, value, typeId, storyId };
    if (onClick) clickHandlers.set(status, onClick);
    return [status];
  });
  if (!isWatching) {
    watchStatuses('selected', (selected) => {
      for (const status of selected) clickHandlers.get(status)?.();
    });
  }
  isWatching = true;
  if (removed.length) unsetStatuses({ storyIds: removed, typeId });
  if (statuses.length) setStatuses(statuses);
}
