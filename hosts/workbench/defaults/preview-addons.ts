import { actionsAddon } from '../../../addons/actions/addon.ts';
import type { Addon } from '../../../addons/api/addon.ts';
import {
  HIGHLIGHT,
  REMOVE_HIGHLIGHT,
  RESET_HIGHLIGHT,
  SCROLL_INTO_VIEW,
} from '../../../addons/highlight/constants.ts';
import { COMMAND_EVENT } from '../../../addons/measure/commands.ts';
import { EVENTS, PARAM_KEY, UNIT_KEY } from '../../../addons/measure/constants.ts';
import { trackPointer } from '../../../addons/measure/session/track-pointer.ts';
import { SHORTCUTS } from '../../../addons/measure/toggle.ts';
import {
  STORY_MISSING,
  STORY_PREPARED,
  STORY_RENDER_PHASE_CHANGED,
} from '../../../channel/core-events.ts';
import { deferAddon } from './defer-addon.ts';

/** The default addons. The two overlays are a third of the page's size, and load on first use. */
export const createPreviewAddons = (): Addon[] => [
  actionsAddon,
  deferAddon(
    { name: 'highlight' },
    {
      load: async () => (await import('../../../addons/highlight/addon.ts')).highlightAddon,
      wakeOn: [HIGHLIGHT, SCROLL_INTO_VIEW],
      alsoHears: [
        REMOVE_HIGHLIGHT,
        RESET_HIGHLIGHT,
        STORY_MISSING,
        STORY_PREPARED,
        STORY_RENDER_PHASE_CHANGED,
      ],
    },
  ),
  deferAddon(
    {
      name: 'measure',
      initialGlobals: { [PARAM_KEY]: false, [UNIT_KEY]: null },
      quietGlobals: [PARAM_KEY, UNIT_KEY],
      shortcuts: SHORTCUTS,
      // From the start, so that M measures what is under a pointer at rest.
      setup: trackPointer,
    },
    {
      load: async () => (await import('../../../addons/measure/addon.ts')).measureAddon,
      wakeOn: [EVENTS.REQUEST],
      alsoHears: [EVENTS.CLEAR, COMMAND_EVENT],
      wakeFor: ({ globals }) => !!globals[PARAM_KEY],
    },
  ),
];
