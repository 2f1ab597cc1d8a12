import { findPackage } from '../system/packages.ts';

const official = (...names: string[]) => names.map((name) => `@storybook/addon-${name}`);

/** Addons whose work the workbench does itself, or has no need of. */
export const REPLACED_ADDONS = new Set([
  'previewkit',
  '@storybook/node-logger',
  '@storybook/preset-create-react-app',
  '@storybook/preset-scss',
  '@storybook/preset-typescript',
  ...official('actions', 'highlight', 'measure', 'toolbars', 'postcss', 'styling-webpack'),
  ...official('a11y', 'backgrounds', 'controls', 'interactions', 'outline', 'viewport'),
  ...official('docs', 'essentials', 'mdx-gfm', 'svelte-csf'),
  ...official('webpack5-compiler-babel', 'webpack5-compiler-swc'),
]);

/** Addons whose preview side runs as it is, while the workbench does the manager's part. */
export const REPLACED_MANAGERS = new Set(official('themes', 'links'));

/**
 * Addons that only serve a page, panel or server of Storybook's. No side of them is loaded: it
 * would slow each start and each story, and feed nothing.
 */
export const STORYBOOK_ONLY_ADDONS = new Set([
  '@chromatic-com/storybook',
  '@storybook/experimental-addon-test',
  ...official('coverage', 'mcp', 'onboarding', 'storysource'),
  ...official('vitest'),
]);

/** Whether an addon would feed nothing in the project at `dir`. */
export function isIdleAddon(name: string, dir: string): boolean {
  // Its counters are for Storybook's test runner. They would spoil Vitest's own coverage.
  if (name === '@storybook/addon-coverage')
    return !!process.env.VITEST || !findPackage(dir, '@storybook/test-runner');
  return STORYBOOK_ONLY_ADDONS.has(name);
}
