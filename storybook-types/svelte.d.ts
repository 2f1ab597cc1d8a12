// Also Storybook's module names for Svelte and SvelteKit. They are apart, since their types need that framework.
/// <reference path="../storybook-types.d.ts" />

declare module '*@storybook/svelte' {
  export * from '#dist/frameworks/svelte/index.js';
}
declare module '*@storybook/svelte-vite' {
  export * from '#dist/frameworks/svelte/index.js';
  export type { FrameworkOptions, StorybookConfig } from '#dist/server/project/main-types.js';
}
declare module '*@storybook/addon-svelte-csf' {
  export * from '#dist/frameworks/svelte/csf/addon.js';
}
declare module '*@storybook/sveltekit' {
  export * from '#dist/frameworks/sveltekit/index.js';
  export type { FrameworkOptions, StorybookConfig } from '#dist/server/project/main-types.js';
}
declare module '*@storybook/sveltekit/forms.mock' {
  export * from '#dist/frameworks/sveltekit/mocks/forms.js';
}
declare module '*@storybook/sveltekit/navigation.mock' {
  export * from '#dist/frameworks/sveltekit/mocks/navigation.js';
}
declare module '*@storybook/sveltekit/node' {
  export * from '#dist/server/project/main-types.js';
}
declare module '*@storybook/svelte-vite/node' {
  export * from '#dist/server/project/main-types.js';
}
