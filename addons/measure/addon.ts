import type { Addon } from '../api/addon.ts';
import { COMMAND_EVENT } from './commands.ts';
import { EVENTS, PARAM_KEY, UNIT_KEY } from './constants.ts';
import { trackPointer } from './session/track-pointer.ts';
import { SHORTCUTS } from './toggle.ts';
import { watchDocs } from './watch-docs.ts';

const load = () => import('./preview.ts');

export const measureAddon: Addon = {
  name: 'measure',
  initialGlobals: { [PARAM_KEY]: false, [UNIT_KEY]: null },
  quietGlobals: [PARAM_KEY, UNIT_KEY],
  setup(channel) {
    // From the start, so that M measures what is under a pointer at rest.
    const stops = [trackPointer(), watchDocs(channel, load)];
    return () => {
      for (const stop of stops) stop();
    };
  },
  lazy: {
    load,
    wakeOn: [EVENTS.REQUEST],
    alsoHears: [EVENTS.CLEAR, COMMAND_EVENT],
    wakeFor: ({ globals }) => !!globals[PARAM_KEY],
  },
  shortcuts: SHORTCUTS,
  manager: () => import('./manager.tsx'),
};
