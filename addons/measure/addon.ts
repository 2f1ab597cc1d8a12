import type { Addon } from '../api/addon.ts';
import { PARAM_KEY, UNIT_KEY } from './constants.ts';
import { connect } from './session/connect.ts';
import { toggle } from './toggle.ts';
import { withMeasure } from './with-measure.ts';

export const measureAddon: Addon = {
  name: 'measure',
  initialGlobals: { [PARAM_KEY]: false, [UNIT_KEY]: null },
  decorators: [withMeasure],
  setup: connect,
  shortcuts: [{ label: 'Measure', actionName: 'measure', defaultShortcut: ['M'], action: toggle }],
  manager: () => import('./manager.tsx'),
};
