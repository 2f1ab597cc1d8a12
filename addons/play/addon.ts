import type { Addon } from '../api/addon.ts';

/** Shows how a story's `play` function is getting on. */
export const playAddon: Addon = { name: 'play', manager: () => import('./manager.tsx') };
