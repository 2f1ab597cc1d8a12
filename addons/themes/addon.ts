import type { Addon } from '../api/addon.ts';

export const themesAddon: Addon = { name: 'themes' };
