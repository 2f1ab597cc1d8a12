import {
  STORY_CHANGED,
  STORY_MISSING,
  STORY_RENDER_PHASE_CHANGED,
} from '../../channel/core-events.ts';
import type { Addon } from '../api/addon.ts';
import { PARAM_KEY } from './constants.ts';
import { CHECK_REQUESTED } from './protocol.ts';

/** Checks the story, or under `mount()` the whole page, with axe-core, and lists what it finds. */
export const a11yAddon: Addon = {
  name: 'a11y',
  parameters: { [PARAM_KEY]: { test: 'todo' } },
  initialGlobals: { [PARAM_KEY]: { manual: false } },
  quietGlobals: [PARAM_KEY],
  lazy: {
    load: () => import('./preview.ts'),
    wakeOn: [CHECK_REQUESTED],
    alsoHears: [STORY_CHANGED, STORY_MISSING, STORY_RENDER_PHASE_CHANGED],
  },
  manager: () => import('./manager.tsx'),
};
