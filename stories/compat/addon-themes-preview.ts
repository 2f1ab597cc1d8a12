import { GLOBAL_KEY } from '../../addons/themes/constants.ts';

// Stands in for `@storybook/addon-themes/preview`.
export const initialGlobals = { [GLOBAL_KEY]: '' };
