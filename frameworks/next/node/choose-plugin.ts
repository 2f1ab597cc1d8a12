import { PLUGIN } from './module-names.ts';

interface Versions {
  next: string;
  vite: string;
  storybook?: string;
}

const isBefore = (version: string, other: string) =>
  version.localeCompare(other, 'en', { numeric: true }) < 0;

/**
 * What to install, such that the plugin's peers accept what the project has. Version 1 is for
 * Storybook 8, and 3 for 9 and 10. Later ones have Storybook's own number, and need Next.js 15.
 */
export function choosePlugin({ next, vite, storybook }: Versions): string {
  if (!storybook) return isBefore(next, '15') || isBefore(vite, '6.3') ? `${PLUGIN}@3` : PLUGIN;
  if (isBefore(storybook, '9')) return isBefore(vite, '7') ? `${PLUGIN}@1` : `${PLUGIN}@1 vite@6`;
  return `${PLUGIN}@${isBefore(storybook, '11') ? 3 : storybook}`;
}
