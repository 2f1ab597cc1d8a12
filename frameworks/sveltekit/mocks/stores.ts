// Stands in for `$app/stores`.
import { type Readable, toStore } from 'svelte/store';
import { getApp, type StoryApp } from '../story-app.ts';

const createStore = <Value>(read: (app: StoryApp) => Value): Readable<Value> => ({
  subscribe(run) {
    const app = getApp();
    return toStore(() => read(app)).subscribe(run);
  },
});

export const page = createStore((app) => app.parameters?.stores?.page ?? { ...app.page });

export const navigating = createStore(
  (app) => app.parameters?.stores?.navigating ?? (app.navigating.type && { ...app.navigating }),
);

const isUpdated = (app: StoryApp) => app.parameters?.stores?.updated ?? app.updated.current;

export const updated = { ...createStore(isUpdated), check: async () => isUpdated(getApp()) };

export const getStores = () => ({ page, navigating, updated });
