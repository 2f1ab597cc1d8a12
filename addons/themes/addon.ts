import type { Addon } from '../api/addon.ts';

/** The switcher for `@storybook/addon-themes`, whose own decorators apply the theme. */
export const themesAddon: Addon = { name: 'themes', manager: () => import('./manager.tsx') };
