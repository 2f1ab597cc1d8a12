// Storybook loads this file into its preview when `addons` lists 'previewkit/storybook'.
import previewkit from './index.ts';

export const { decorators, loaders, initialGlobals } = previewkit();
