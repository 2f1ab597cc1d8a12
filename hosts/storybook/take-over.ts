import type { Addon } from '../../addons/api/addon.ts';
import { getFeature } from '../../addons/api/get-feature.ts';
import { DEFAULT_ADDONS } from '../../addons/default-addons.ts';

/** Storybook's own `PREVIEW_KEYDOWN` also fires while the user types in a select or composes. */
export const KEY_PRESSED = 'previewkit/key-pressed';

/** Each of our addons has the name of the Storybook feature that it replaces. */
const isReplaced = ({ name }: Addon) => getFeature(name) === false;

/** The addons whose built-in counterpart is turned off. */
export const getActiveAddons = (): Addon[] => DEFAULT_ADDONS.filter(isReplaced);

/** The addons that stand down, because their built-in counterpart is still on. */
export const getIdleAddons = (): Addon[] => DEFAULT_ADDONS.filter((addon) => !isReplaced(addon));
