// Stands in for Storybook's blocks, and for `@storybook/addon-docs`, which had them until version 9.
export { extractTitle } from '../../../../addons/docs/blocks/title.tsx';
export * from '../../../../addons/docs/compat/mdx-parts.tsx';
export * from '../../../../addons/docs/compat/pure-args-table.tsx';
export * from '../../../../addons/docs/compat/small-parts.tsx';
export * from '../../../../addons/docs/compat/unsupported.ts';
export * from '../../../../addons/docs/index.ts';
export { default } from '../../../../stories/compat/inert-addon.ts';
