import type { Addon } from '../api/addon.ts';

export const playAddon: Addon = { name: 'play' };
