// Storybook's module names, for a project that has removed its packages. Each name starts with `*`,
// because TypeScript uses such a pattern only where no installed package has the name.

declare module '*@storybook/react' {
  export * from '#dist/frameworks/react/index.js';
}
declare module '*@storybook/react-vite' {
  export * from '#dist/frameworks/react/index.js';
  export type {
    FrameworkOptions,
    StorybookConfig,
  } from '#dist/server/project/main-types.js';
}
declare module '*@storybook/react-webpack5' {
  export * from '#dist/frameworks/react/index.js';
  export type {
    FrameworkOptions,
    StorybookConfig,
  } from '#dist/server/project/main-types.js';
}
declare module '*@storybook/react-vite/node' {
  export * from '#dist/server/project/main-types.js';
}
declare module '*@storybook/react-webpack5/node' {
  export * from '#dist/server/project/main-types.js';
}
declare module '*@storybook/html' {
  export * from '#dist/frameworks/html/index.js';
}
declare module '*@storybook/html-vite' {
  export * from '#dist/frameworks/html/index.js';
  export type { FrameworkOptions, StorybookConfig } from '#dist/server/project/main-types.js';
}
declare module '*@storybook/html-vite/node' {
  export * from '#dist/server/project/main-types.js';
}
declare module '*@storybook/web-components' {
  export * from '#dist/frameworks/web-components/index.js';
}
declare module '*@storybook/web-components-vite' {
  export * from '#dist/frameworks/web-components/index.js';
  export type { FrameworkOptions, StorybookConfig } from '#dist/server/project/main-types.js';
}
declare module '*@storybook/web-components-vite/node' {
  export * from '#dist/server/project/main-types.js';
}
declare module '*storybook/test' {
  export * from '#dist/stories/test-api/index.js';
}
declare module '*storybook/actions' {
  export * from '#dist/addons/actions/index.js';
}
declare module '*storybook/actions/decorator' {
  export * from '#dist/addons/actions/index.js';
}
declare module '*@storybook/addon-actions' {
  export * from '#dist/addons/actions/index.js';
}
declare module '*@storybook/addon-actions/decorator' {
  export * from '#dist/addons/actions/index.js';
}
declare module '*storybook/highlight' {
  export * from '#dist/addons/highlight/index.js';
}
declare module '*@storybook/addon-highlight' {
  export * from '#dist/addons/highlight/index.js';
}
declare module '*@storybook/addon-measure' {
  export * from '#dist/stories/compat/addon-measure.js';
  export { default } from '#dist/stories/compat/addon-measure.js';
}
declare module '*@storybook/addon-measure/preview' {
  export * from '#dist/stories/compat/addon-measure.js';
}
declare module '*storybook/viewport' {
  export * from '#dist/addons/viewport/index.js';
}
declare module '*@storybook/addon-viewport' {
  export * from '#dist/addons/viewport/index.js';
}
declare module '*storybook/preview-api' {
  export * from '#dist/frameworks/react/compat/preview-api.js';
}
declare module '*storybook/internal/preview-api' {
  export * from '#dist/frameworks/react/compat/preview-api.js';
}
declare module '*storybook/manager-api' {
  export * from '#dist/hosts/workbench/manager/compat/manager-api.js';
}
declare module '*storybook/internal/manager-api' {
  export * from '#dist/hosts/workbench/manager/compat/manager-api.js';
}
declare module '*storybook/client-logger' {
  export * from '#dist/logger/index.js';
}
declare module '*storybook/internal/client-logger' {
  export * from '#dist/logger/index.js';
}
declare module '*storybook/channels' {
  export * from '#dist/channel/index.js';
}
declare module '*storybook/internal/channels' {
  export * from '#dist/channel/index.js';
}
declare module '*storybook/core-events' {
  export * from '#dist/channel/index.js';
}
declare module '*storybook/internal/core-events' {
  export * from '#dist/channel/index.js';
}
declare module '*storybook/csf' {
  export * from '#dist/stories/compat/csf.js';
}
declare module '*storybook/internal/csf' {
  export * from '#dist/stories/compat/csf.js';
}
declare module '*storybook/types' {
  export * from '#dist/stories/compat/csf.js';
}
declare module '*storybook/internal/types' {
  export * from '#dist/stories/compat/csf.js';
}
declare module '*storybook/theming' {
  export * from '#dist/stories/compat/theming.js';
}
declare module '*storybook/theming/create' {
  export * from '#dist/stories/compat/theming.js';
}
declare module '*storybook/internal/theming' {
  export * from '#dist/stories/compat/theming.js';
}
declare module '*@storybook/blocks' {
  export * from '#dist/hosts/workbench/preview/docs/addon-docs.js';
  export { default } from '#dist/hosts/workbench/preview/docs/addon-docs.js';
}
declare module '*@storybook/addon-docs' {
  export * from '#dist/hosts/workbench/preview/docs/addon-docs.js';
  export { default } from '#dist/hosts/workbench/preview/docs/addon-docs.js';
}
declare module '*@storybook/addon-docs/blocks' {
  export * from '#dist/hosts/workbench/preview/docs/addon-docs.js';
  export { default } from '#dist/hosts/workbench/preview/docs/addon-docs.js';
}
declare module '*@storybook/addon-a11y' {
  export * from '#dist/stories/compat/inert-addon.js';
  export { default } from '#dist/stories/compat/inert-addon.js';
}
declare module '*@storybook/addon-a11y/preview' {
  export * from '#dist/stories/compat/inert-addon.js';
  export { default } from '#dist/stories/compat/inert-addon.js';
}
declare module '*@storybook/addon-vitest' {
  export * from '#dist/stories/compat/inert-addon.js';
  export { default } from '#dist/stories/compat/inert-addon.js';
}
declare module '*@storybook/addon-vitest/preview' {
  export * from '#dist/stories/compat/inert-addon.js';
  export { default } from '#dist/stories/compat/inert-addon.js';
}
declare module '*@storybook/addon-docs/preview' {
  export * from '#dist/stories/compat/inert-addon.js';
  export { default } from '#dist/stories/compat/inert-addon.js';
}
declare module '*@storybook/addon-themes' {
  export * from '#dist/frameworks/react/compat/addon-themes.js';
  export { default } from '#dist/frameworks/react/compat/addon-themes.js';
}
declare module '*@storybook/addon-themes/preview' {
  export * from '#dist/stories/compat/addon-themes-preview.js';
}
declare module '*@storybook/addon-links' {
  export * from '#dist/stories/compat/addon-links.js';
  export { default } from '#dist/stories/compat/addon-links.js';
}
declare module '*@storybook/addon-links/preview' {
  export * from '#dist/stories/compat/addon-links-preview.js';
}
declare module '*@storybook/addon-links/react' {
  export * from '#dist/frameworks/react/compat/link-to.js';
  export { default } from '#dist/frameworks/react/compat/link-to.js';
}
