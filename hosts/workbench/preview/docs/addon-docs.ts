// Stands in for `@storybook/addon-docs`, which had the blocks too until Storybook 9.
export * from '../../../../addons/docs/index.ts';
export { default } from '../compat/inert-addon.ts';
