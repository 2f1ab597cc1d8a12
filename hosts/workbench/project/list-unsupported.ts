import type { MainConfig } from './main-config.ts';

/** Addons whose work the workbench does itself. */
const BUILT_IN = /^(previewkit(\/.*)?|@storybook\/addon-(actions|highlight|measure))$/;

const IGNORED_KEYS = [
  'refs',
  'webpackFinal',
  'babel',
  'managerHead',
  'managerEntries',
  'previewAnnotations',
  'experimental_indexers',
];

/** A package's name, also where `main.*` gives its absolute path. */
const toPackageName = (entry: string | { name: string }) =>
  String(typeof entry === 'string' ? entry : entry?.name).replace(/^.*node_modules[\\/]/, '');

export const listAddons = (main: MainConfig): string[] =>
  Array.isArray(main.addons) ? main.addons.filter(Boolean).map(toPackageName) : [];

/** One sentence for each kind of thing in `main.*` that the workbench passes over. */
export function listUnsupported(main: MainConfig, shownFile: string): string[] {
  const addons = listAddons(main).filter((name) => !BUILT_IN.test(name));
  const keys = IGNORED_KEYS.filter((key) => main[key]);
  if (Object(main.framework).options?.strictMode) keys.push('framework.options.strictMode');
  const framework = main.framework && toPackageName(main.framework);
  return [
    addons.length &&
      `these addons are not supported, so their panels, tools and presets are left out: ${addons.join(', ')}.`,
    keys.length && `these settings in ${shownFile} are not supported: ${keys.join(', ')}.`,
    framework &&
      !/react-vite$/.test(framework) &&
      `the framework ${framework} is not supported. Stories run as plain React, on Vite.`,
  ].filter((notice) => typeof notice === 'string' && notice !== '') as string[];
}
