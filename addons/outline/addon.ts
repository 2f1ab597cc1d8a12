import type { Addon } from '../api/addon.ts';
import { PARAM_KEY } from './constants.ts';
import { isOn, SHORTCUTS } from './toggle.ts';

export const outlineAddon: Addon = {
  name: 'outline',
  initialGlobals: { [PARAM_KEY]: false },
  quietGlobals: [PARAM_KEY],
  lazy: { load: () => import('./preview.ts'), wakeFor: ({ globals }) => isOn(globals) },
  shortcuts: SHORTCUTS,
  manager: () => import('./manager.tsx'),
};
