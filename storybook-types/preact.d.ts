// Also Storybook's module names for Preact. They are apart, since their types need that framework.
/// <reference path="../storybook-types.d.ts" />

declare module '*@storybook/preact' {
  export * from '#dist/frameworks/preact/index.js';
}
declare module '*@storybook/preact-vite' {
  export * from '#dist/frameworks/preact/index.js';
  export type { FrameworkOptions, StorybookConfig } from '#dist/server/project/main-types.js';
}
declare module '*@storybook/preact-vite/node' {
  export * from '#dist/server/project/main-types.js';
}
