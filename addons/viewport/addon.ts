import type { Addon } from '../api/addon.ts';
import { PARAM_KEY } from './constants.ts';

export const viewportAddon: Addon = {
  name: 'viewport',
  initialGlobals: { [PARAM_KEY]: { value: undefined, isRotated: false } },
  manager: () => import('./manager.tsx'),
};
