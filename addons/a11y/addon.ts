import type { Addon } from '../api/addon.ts';

export const a11yAddon: Addon = { name: 'a11y' };
