import type { Addon } from '../api/addon.ts';

export const backgroundsAddon: Addon = { name: 'backgrounds' };
