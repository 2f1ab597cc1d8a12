import { nameModules } from '../../../server/project/name-modules.ts';

export const VUE_NAMES = nameModules(
  'vue',
  /^(@storybook\/vue3(-vite|-webpack5)?|storybook-vue3-rsbuild)$/,
);
