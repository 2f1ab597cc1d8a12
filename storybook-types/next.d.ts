// Also Storybook's module names for Next.js. They are apart, since their types need that framework.
/// <reference path="../storybook-types.d.ts" />

declare module '*@storybook/nextjs' {
  export * from '#dist/frameworks/next/index.js';
  export type { FrameworkOptions, StorybookConfig } from '#dist/server/project/main-types.js';
}
declare module '*@storybook/nextjs/node' {
  export * from '#dist/server/project/main-types.js';
}
declare module '*@storybook/nextjs/cache.mock' {
  export * from '#dist/frameworks/next/mocks/cache.js';
}
declare module '*@storybook/nextjs/headers.mock' {
  export * from '#dist/frameworks/next/mocks/headers.js';
}
declare module '*@storybook/nextjs/link.mock' {
  export * from '#dist/frameworks/next/mocks/link.js';
  export { default } from '#dist/frameworks/next/mocks/link.js';
}
declare module '*@storybook/nextjs/navigation.mock' {
  export * from '#dist/frameworks/next/mocks/navigation.js';
}
declare module '*@storybook/nextjs/router.mock' {
  export * from '#dist/frameworks/next/mocks/router.js';
  export { default } from '#dist/frameworks/next/mocks/router.js';
}
declare module '*@storybook/nextjs-vite' {
  export * from '#dist/frameworks/next/index.js';
  export type { FrameworkOptions, StorybookConfig } from '#dist/server/project/main-types.js';
}
declare module '*@storybook/nextjs-vite/node' {
  export * from '#dist/server/project/main-types.js';
}
declare module '*@storybook/nextjs-vite/cache.mock' {
  export * from '#dist/frameworks/next/mocks/cache.js';
}
declare module '*@storybook/nextjs-vite/headers.mock' {
  export * from '#dist/frameworks/next/mocks/headers.js';
}
declare module '*@storybook/nextjs-vite/link.mock' {
  export * from '#dist/frameworks/next/mocks/link.js';
  export { default } from '#dist/frameworks/next/mocks/link.js';
}
declare module '*@storybook/nextjs-vite/navigation.mock' {
  export * from '#dist/frameworks/next/mocks/navigation.js';
}
declare module '*@storybook/nextjs-vite/router.mock' {
  export * from '#dist/frameworks/next/mocks/router.js';
  export { default } from '#dist/frameworks/next/mocks/router.js';
}
declare module '*@storybook/experimental-nextjs-vite' {
  export * from '#dist/frameworks/next/index.js';
  export type { FrameworkOptions, StorybookConfig } from '#dist/server/project/main-types.js';
}
declare module '*@storybook/experimental-nextjs-vite/node' {
  export * from '#dist/server/project/main-types.js';
}
declare module '*@storybook/experimental-nextjs-vite/cache.mock' {
  export * from '#dist/frameworks/next/mocks/cache.js';
}
declare module '*@storybook/experimental-nextjs-vite/headers.mock' {
  export * from '#dist/frameworks/next/mocks/headers.js';
}
declare module '*@storybook/experimental-nextjs-vite/navigation.mock' {
  export * from '#dist/frameworks/next/mocks/navigation.js';
}
declare module '*@storybook/experimental-nextjs-vite/router.mock' {
  export * from '#dist/frameworks/next/mocks/router.js';
  export { default } from '#dist/frameworks/next/mocks/router.js';
}
