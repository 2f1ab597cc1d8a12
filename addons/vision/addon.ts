import type { Addon } from '../api/addon.ts';

/** Shows the story as people with other kinds of sight see it. */
export const visionAddon: Addon = {
  name: 'vision',
  initialGlobals: { vision: undefined },
  quietGlobals: ['vision'],
  lazy: { load: () => import('./preview.ts'), wakeFor: ({ globals }) => !!globals.vision },
  manager: () => import('./manager.tsx'),
};
