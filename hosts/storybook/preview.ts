// Storybook loads this file into its preview when `addons` lists 'previewkit/storybook'.
import previewkit from './index.ts';

const annotations = previewkit();

/** The decorators of the addons that have taken over from Storybook's own. */
export const decorators = annotations.decorators;
/** Starts those addons, where a builder installs its channel late. */
export const loaders = annotations.loaders;
/** The values that the globals of those addons start with. */
export const initialGlobals = annotations.initialGlobals;
