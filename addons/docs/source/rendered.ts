import { useSyncExternalStore } from 'react';
import type { Args } from '../../../channel/events.ts';
import { createStore, type Store } from '../../api/manager/store.ts';
import { remember } from '../../api/remember.ts';
import type { PageStory } from '../types.ts';

interface Rendered {
  output: unknown;
  args?: Args;
}

/** What a story last returned, with the controls' args and with its initial ones. */
type Results = Partial<Record<'live' | 'initial', Rendered>>;

const stores = new WeakMap<PageStory, Store<Results>>();

const getStore = (story: PageStory): Store<Results> =>
  remember(stores, story, () => createStore<Results>({}));

const toKey = (keepsInitialArgs: boolean) => (keepsInitialArgs ? 'initial' : 'live');

/** Later, because this is called while React renders the story, when nothing else may update. */
export const reportRender = (story: PageStory, keepsInitialArgs: boolean, result: Rendered): void =>
  queueMicrotask(() => getStore(story).set({ [toKey(keepsInitialArgs)]: result }));

/** What a story on the page last returned, or `undefined` if it has not rendered. */
export function useRendered(story: PageStory, keepsInitialArgs: boolean): Rendered | undefined {
  const store = getStore(story);
  return useSyncExternalStore(store.subscribe, () => store.get()[toKey(keepsInitialArgs)]);
}
