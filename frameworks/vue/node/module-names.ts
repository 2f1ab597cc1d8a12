import { nameModules } from '../../../server/project/name-modules.ts';

export const VUE_NAMES = nameModules(
  'vue',
  /^(@storybook\/vue3(-vite|-webpack5)?|storybook-vue3-rsbuild)$/,
);

/** Stories and decorators have templates in strings, which Vue's usual build cannot compile. */
export const TEMPLATES_ALIAS = { find: /^vue$/, replacement: 'vue/dist/vue.esm-bundler.js' };
