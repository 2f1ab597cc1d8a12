import type { Addon } from '../../../addons/api/addon.ts';
import { SHORTCUTS } from '../../../addons/measure/toggle.ts';

/** The manager's side of the default addons, so that its page carries none of their preview code. */
export const MANAGER_ADDONS: readonly Addon[] = [
  { name: 'actions', manager: () => import('../../../addons/actions/manager.tsx') },
  {
    name: 'measure',
    shortcuts: SHORTCUTS,
    manager: () => import('../../../addons/measure/manager.tsx'),
  },
];
