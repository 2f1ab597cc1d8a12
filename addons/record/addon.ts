import type { Addon } from '../api/addon.ts';

/** Writes a `play` function from what a person does in the story. The workbench's preview answers it. */
export const recordAddon: Addon = { name: 'record', manager: () => import('./manager.tsx') };
