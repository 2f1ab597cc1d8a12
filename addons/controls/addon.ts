import type { Addon } from '../api/addon.ts';
import { serveValues } from './serve-values.ts';

export const controlsAddon: Addon = {
  name: 'controls',
  setup: serveValues,
  manager: () => import('./manager.tsx'),
};
