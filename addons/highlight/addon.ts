import {
  STORY_MISSING,
  STORY_PREPARED,
  STORY_RENDER_PHASE_CHANGED,
} from '../../channel/core-events.ts';
import type { Addon } from '../api/addon.ts';
import { HIGHLIGHT, REMOVE_HIGHLIGHT, RESET_HIGHLIGHT, SCROLL_INTO_VIEW } from './constants.ts';

export const highlightAddon: Addon = {
  name: 'highlight',
  lazy: {
    load: () => import('./preview.ts'),
    wakeOn: [HIGHLIGHT, SCROLL_INTO_VIEW],
    alsoHears: [
      REMOVE_HIGHLIGHT,
      RESET_HIGHLIGHT,
      STORY_MISSING,
      STORY_PREPARED,
      STORY_RENDER_PHASE_CHANGED,
    ],
  },
};
