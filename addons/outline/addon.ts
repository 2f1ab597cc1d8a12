import type { Addon } from '../api/addon.ts';

export const outlineAddon: Addon = { name: 'outline' };
