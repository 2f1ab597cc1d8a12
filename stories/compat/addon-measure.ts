import { PARAM_KEY } from '../../addons/measure/constants.ts';
import { withMeasure } from '../../addons/measure/with-measure.ts';

// Stands in for Storybook 8's `@storybook/addon-measure`, and for its `preview`.

export * from '../../addons/measure/index.ts';

export const decorators = [withMeasure];
export const initialGlobals = { [PARAM_KEY]: false };

export default () => ({ decorators, initialGlobals });
