import { nameModules } from '../../../server/project/name-modules.ts';

export const WEB_COMPONENTS_NAMES = nameModules(
  'web-components',
  /^@storybook\/web-components(-vite|-webpack5)?$/,
);
