import type { Addon } from '../api/addon.ts';

export const controlsAddon: Addon = { name: 'controls' };
