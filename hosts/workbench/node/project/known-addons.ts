const official = (...names: string[]) => names.map((name) => `@storybook/addon-${name}`);

/** Addons whose work the workbench does itself, or has no need of. */
export const REPLACED_ADDONS = new Set([
  'previewkit',
  '@storybook/node-logger',
  '@storybook/preset-create-react-app',
  '@storybook/preset-scss',
  '@storybook/preset-typescript',
  ...official('actions', 'highlight', 'measure', 'toolbars', 'postcss', 'styling-webpack'),
  ...official('webpack5-compiler-babel', 'webpack5-compiler-swc'),
]);

/**
 * Addons that only serve a page, panel or server of Storybook's. No side of them is loaded: it
 * would slow each start and each story, and feed nothing.
 */
export const STORYBOOK_ONLY_ADDONS = new Set([
  '@chromatic-com/storybook',
  '@storybook/experimental-addon-test',
  ...official('a11y', 'backgrounds', 'controls', 'coverage', 'docs', 'essentials'),
  ...official('interactions', 'mcp', 'mdx-gfm', 'onboarding', 'outline', 'storysource'),
  ...official('viewport', 'vitest'),
]);
