// Stands in for `$app/state`. Unlike SvelteKit's, each field can be set.
import { createSpy } from '../../../stories/framework-spies.ts';
import { createDefaults, getApp, type StoryApp } from '../story-app.ts';

function forward<Part extends 'page' | 'navigating' | 'updated'>(part: Part): StoryApp[Part] {
  const fields = Object.keys(createDefaults()[part]).map((name) => [
    name,
    {
      get: () => Reflect.get(getApp()[part], name),
      set: (value: unknown) => Reflect.set(getApp()[part], name, value),
      enumerable: true,
    },
  ]);
  return Object.defineProperties({} as StoryApp[Part], Object.fromEntries(fields));
}

export const page = forward('page');
export const navigating = forward('navigating');
export const updated = Object.assign(forward('updated'), {
  check: createSpy('check', async () => getApp().updated.current),
});
