import type { Addon } from '../api/addon.ts';

export const viewportAddon: Addon = { name: 'viewport' };
