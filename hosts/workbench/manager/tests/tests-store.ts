import { useSyncExternalStore } from 'react';
import { createStore } from '../../../../addons/api/manager/store.ts';
import { callServer } from '../../../../stories/page/call-server.ts';
import type {
  StoryTest,
  TestsChange,
  TestsState,
} from '../../../../stories/protocol/test-results.ts';
import { getTestsSlot } from '../sidebar-tests.ts';
import { setStatuses, unsetStatuses } from '../status/statuses.ts';
import { groupByOutcome, type Outcome, TESTS_ID, toStatus } from './outcomes.ts';

interface State extends TestsState {
  stories: ReadonlyMap<string, StoryTest>;
  /** The one outcome that the sidebar lists. */
  shown?: Outcome;
}

/** This page's copy of what the dev server knows. */
export const testsStore = createStore<State>({
  phase: 'idle',
  isWatching: false,
  total: 0,
  due: 0,
  problems: [],
  stories: new Map(),
});

export const useTests = (): State => useSyncExternalStore(testsStore.subscribe, testsStore.get);

/** Lists only the stories with this outcome, or all. The filter ends when no story has it. */
export function showOnly(outcome: Outcome | undefined): void {
  const ids = outcome && groupByOutcome(testsStore.get().stories).get(outcome);
  testsStore.set({ shown: ids && outcome });
  const { only } = getTestsSlot().get();
  const isSame = ids ? ids.length === only?.size && ids.every((id) => only.has(id)) : !only;
  if (!isSame) getTestsSlot().set({ only: ids && new Set(ids) });
}

export function applyChange({ stories: changed, ...state }: TestsChange): void {
  const entries = Object.entries(changed);
  const { stories, shown } = testsStore.get();
  testsStore.set({ fault: undefined, ...state, stories: new Map([...stories, ...entries]) });
  const statuses = entries.map(([id, test]) => ({ id, status: toStatus(id, test) }));
  const gone = statuses.flatMap(({ id, status }) => (status ? [] : id));
  if (gone.length) unsetStatuses({ storyIds: gone, typeId: TESTS_ID });
  if (gone.length < entries.length) setStatuses(statuses.flatMap(({ status }) => status ?? []));
  showOnly(shown);
}

/** No news of an edit can come without the server, so no result is current any more. */
export function loseServer(): void {
  const { stories, problems } = testsStore.get();
  if (!stories.size) return;
  const outdated = [...stories].map(([id, { result }]) => [id, { result, isStale: true }]);
  applyChange({
    ...{ phase: 'idle', isWatching: false, total: 0, due: 0, problems },
    fault: 'the dev server has stopped.',
    stories: Object.fromEntries(outdated),
  });
}

const showFault = (error: Error) =>
  testsStore.set({
    fault: error instanceof TypeError ? 'the dev server did not answer.' : error.message,
  });

/** Tests these stories, or all. */
export const runTests = (storyIds: string[] = []): void =>
  void callServer('startTests', { storyIds }).catch(showFault);

export const stopTests = (): void => void callServer('stopTests', {}).catch(showFault);

export const watchTests = (isOn: boolean): void =>
  void callServer('watchTests', { isOn }).catch(showFault);
