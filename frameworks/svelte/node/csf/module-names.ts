import type { FrameworkNames } from '../../../../server/project/name-modules.ts';
import { getBuiltFile } from '../../../../server/system/own-package.ts';

/** These are not public. Each compiled story file imports the first. */
export const COLLECT_MODULE = 'previewkit/workbench/svelte-stories';
const ADDON_MODULE = 'previewkit/workbench/addon-svelte-csf';

export const COLLECT_FILE = getBuiltFile('frameworks/svelte/csf/collect-stories');

/** Adds the modules that `.stories.svelte` files need. */
export const withCsfModules = (names: FrameworkNames): FrameworkNames => ({
  ...names,
  modules: {
    ...names.modules,
    [COLLECT_MODULE]: COLLECT_FILE,
    [ADDON_MODULE]: getBuiltFile('frameworks/svelte/csf/addon'),
  },
  replacements: [...names.replacements, [/^@storybook\/addon-svelte-csf$/, ADDON_MODULE]],
});
