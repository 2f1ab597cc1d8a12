import { getBuiltFile } from '../system/own-package.ts';
import { findPackage, getPackageName } from '../system/packages.ts';
import type { AddonFiles } from './resolve-addon.ts';

const internal = (name: string) => [`storybook/internal/${name}`, `@storybook/${name}`];

/**
 * Our modules that stand in for Storybook's only where those are not installed. Each has a name for
 * Vite, its built file, and the names that it answers to. A framework's `modules` may have
 * another file under that name.
 */
export const STAND_INS = [
  {
    module: 'previewkit/workbench/theming',
    file: getBuiltFile('stories/compat/theming'),
    names: [
      'storybook/theming',
      'storybook/theming/create',
      '@storybook/theming/create',
      ...internal('theming'),
    ],
  },
  {
    module: 'previewkit/workbench/csf',
    file: getBuiltFile('stories/compat/csf'),
    names: [...internal('csf'), ...internal('types')],
  },
  {
    module: 'previewkit/channel',
    file: getBuiltFile('channel/index'),
    names: [...internal('channels'), ...internal('core-events')],
  },
  {
    module: 'previewkit/viewport',
    file: getBuiltFile('addons/viewport/index'),
    names: ['storybook/viewport', '@storybook/addon-viewport'],
  },
  {
    module: 'previewkit/workbench/addon-themes',
    file: getBuiltFile('stories/compat/addon-themes'),
    names: ['@storybook/addon-themes'],
  },
  {
    module: 'previewkit/workbench/addon-themes-preview',
    file: getBuiltFile('stories/compat/addon-themes-preview'),
    names: ['@storybook/addon-themes/preview'],
  },
  {
    module: 'previewkit/workbench/addon-links',
    file: getBuiltFile('stories/compat/addon-links'),
    names: ['@storybook/addon-links'],
  },
  {
    module: 'previewkit/workbench/addon-links-preview',
    file: getBuiltFile('stories/compat/addon-links-preview'),
    names: ['@storybook/addon-links/preview'],
  },
  {
    // MDX has a use for it under any framework.
    module: 'previewkit/workbench/link-to',
    file: getBuiltFile('frameworks/react/compat/link-to'),
    names: ['@storybook/addon-links/react'],
  },
];

/** The stand-ins of a framework that has these modules. */
export const listStandIns = (modules: Record<string, string>) =>
  STAND_INS.map((each) => ({ ...each, file: modules[each.module] ?? each.file }));

/** Whether the folder `dir` lacks a module of Storybook's. None of its addons runs without it. */
export function isAbsent(name: string, dir: string): boolean {
  const storybook = findPackage(dir, 'storybook');
  const owner = getPackageName(name);
  // This one needs no other package.
  if (!storybook) return owner !== '@storybook/csf' || !findPackage(dir, owner);
  // Each version has its own sets of viewports, and Storybook 8 has them in an addon.
  if (name === 'storybook/viewport') return !storybook.exports?.['./viewport'];
  return owner.startsWith('@storybook/addon-') && !findPackage(dir, owner);
}

/** Our preview side for an addon of `main.*` that is not installed, if we have one. */
export function findOwnAddon(addon: string, dir: string): AddonFiles | undefined {
  const name = `${getPackageName(addon)}/preview`;
  const own = STAND_INS.find(({ names }) => names.includes(name));
  return own && isAbsent(name, dir) ? { preview: own.file } : undefined;
}
