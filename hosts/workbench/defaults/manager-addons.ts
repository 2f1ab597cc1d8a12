import type { Addon } from '../../../addons/api/addon.ts';
import { toggle } from '../../../addons/measure/toggle.ts';

export const MEASURE_SHORTCUTS: Addon['shortcuts'] = [
  { label: 'Measure', actionName: 'measure', defaultShortcut: ['M'], action: toggle },
];

/** The manager's side of the default addons, so that its page carries none of their preview code. */
export const MANAGER_ADDONS: readonly Addon[] = [
  { name: 'actions', manager: () => import('../../../addons/actions/manager.tsx') },
  {
    name: 'measure',
    shortcuts: MEASURE_SHORTCUTS,
    manager: () => import('../../../addons/measure/manager.tsx'),
  },
];
