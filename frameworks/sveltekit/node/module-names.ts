import type { FrameworkNames } from '../../../server/project/name-modules.ts';
import { getBuiltFile } from '../../../server/system/own-package.ts';
import { SVELTE_NAMES } from '../../svelte/node/module-names.ts';

const MAIN_MODULE = 'previewkit/sveltekit';
export const PREVIEW_MODULE = 'previewkit/sveltekit/preview';

const toFile = (path: string) => getBuiltFile(`frameworks/sveltekit/${path}`);

/** The modules of `$app` that we stand in for. */
export const APP_MODULE = /^\$app\/(forms|navigation|state|stores)$/;

export const toOwnName = (appModule: string): string =>
  `${appModule.replace('$app', MAIN_MODULE)}.mock`;

export const listKitModules = (kitMajor: number): Record<string, string> => ({
  [MAIN_MODULE]: toFile('index'),
  [PREVIEW_MODULE]: toFile('preview'),
  [`${MAIN_MODULE}/forms.mock`]: toFile(kitMajor < 3 ? 'mocks/kit-2-forms' : 'mocks/forms'),
  [`${MAIN_MODULE}/navigation.mock`]: toFile('mocks/navigation'),
  // These two are not public. A project gets them under SvelteKit's names.
  [`${MAIN_MODULE}/state.mock`]: toFile('mocks/state'),
  [`${MAIN_MODULE}/stores.mock`]: toFile('mocks/stores'),
});

export const KIT_REPLACEMENTS: [RegExp, string][] = [
  [/^@storybook\/sveltekit$/, MAIN_MODULE],
  [/^@storybook\/sveltekit\/preview$/, PREVIEW_MODULE],
  [/^@storybook\/sveltekit\/forms\.mock$/, `${MAIN_MODULE}/forms.mock`],
  [/^@storybook\/sveltekit\/navigation\.mock$/, `${MAIN_MODULE}/navigation.mock`],
];

export const nameKitModules = (kitMajor: number, svelte = SVELTE_NAMES): FrameworkNames => ({
  runtimeFile: svelte.runtimeFile,
  modules: { ...svelte.modules, ...listKitModules(kitMajor) },
  replacements: [...svelte.replacements, ...KIT_REPLACEMENTS],
});
