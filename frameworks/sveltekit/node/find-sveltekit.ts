import type { FindFramework } from '../../../server/project/framework.ts';
import { requirePackage } from '../../../server/project/require-package.ts';
import { findSvelte } from '../../svelte/node/find-svelte.ts';
import { appModulesPlugin } from './app-modules-plugin.ts';
import { envPlugin } from './env-plugin.ts';
import { nameKitModules, PREVIEW_MODULE } from './module-names.ts';
import { serverOnlyPlugin } from './server-only-plugin.ts';
import { withoutServerPlugin } from './without-server-plugin.ts';

/** They build or guard the app itself, or do what ours do. */
const APP_PLUGINS = [
  ...['compile', 'guard', 'adapter', 'service-worker'].map((job) => `vite-plugin-sveltekit-${job}`),
  'storybook:sveltekit',
];

/** Svelte, with stand-ins for the modules that need a running app. */
export const findSvelteKit: FindFramework = async (clues) => {
  const { vite, viteRoot } = clues;
  const svelte = await findSvelte(clues, true);
  const kit = await requirePackage(
    viteRoot,
    '@sveltejs/kit',
    { oldest: 2, newest: 3 },
    'SvelteKit',
  );
  const names = nameKitModules(kit.major, svelte);
  return {
    ...svelte,
    ...names,
    name: 'sveltekit',
    annotationFiles: [...svelte.annotationFiles, names.modules[PREVIEW_MODULE] as string],
    createPlugins: () => [
      ...svelte.createPlugins(),
      appModulesPlugin(),
      envPlugin(vite),
      serverOnlyPlugin(kit.major),
      withoutServerPlugin(viteRoot, kit),
    ],
    leftOutPlugins: [...svelte.leftOutPlugins, ...APP_PLUGINS],
    notices: [...svelte.notices, ...kit.notices],
  };
};
