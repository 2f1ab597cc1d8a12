import type { Addon } from '../api/addon.ts';
import { PARAM_KEY } from './constants.ts';
import { clearForDocs, withBackground } from './with-background.ts';

export const backgroundsAddon: Addon = {
  name: 'backgrounds',
  // Not quiet: many projects' decorators choose a theme by the background.
  initialGlobals: { [PARAM_KEY]: { value: undefined, grid: false } },
  // Not lazy: a screenshot and a check of contrast need the colour with the story's first paint.
  decorators: [withBackground],
  setup: clearForDocs,
  lazy: {
    load: () => import('./preview.ts'),
    wakeFor: ({ globals }) => !!globals[PARAM_KEY]?.grid,
  },
  manager: () => import('./manager.tsx'),
};
