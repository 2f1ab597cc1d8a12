// Also Storybook's module names for Vue. They are apart, since their types need that framework.
/// <reference path="../storybook-types.d.ts" />

declare module '*@storybook/vue3' {
  export * from '#dist/frameworks/vue/index.js';
}
declare module '*@storybook/vue3-vite' {
  export * from '#dist/frameworks/vue/index.js';
  export type { FrameworkOptions, StorybookConfig } from '#dist/server/project/main-types.js';
}
declare module '*@storybook/vue3-vite/node' {
  export * from '#dist/server/project/main-types.js';
}
