import type { Addon } from '../api/addon.ts';
import { PARAM_KEY, UNIT_KEY } from './constants.ts';
import { connect } from './session/connect.ts';
import { SHORTCUTS } from './toggle.ts';
import { withMeasure } from './with-measure.ts';

export const measureAddon: Addon = {
  name: 'measure',
  initialGlobals: { [PARAM_KEY]: false, [UNIT_KEY]: null },
  quietGlobals: [PARAM_KEY, UNIT_KEY],
  decorators: [withMeasure],
  setup: connect,
  shortcuts: SHORTCUTS,
  manager: () => import('./manager.tsx'),
};
