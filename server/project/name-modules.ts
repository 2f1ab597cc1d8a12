import { getBuiltFile } from '../system/own-package.ts';
import type { Framework } from './framework.ts';

/** It is not public. A project gets it under Storybook's name. */
export const PREVIEW_API_MODULE = 'previewkit/workbench/preview-api';

export type FrameworkNames = Pick<Framework, 'runtimeFile' | 'modules' | 'replacements'>;

/**
 * The modules that every framework has.
 * @param folder Its folder in `frameworks/`, with an `index` and a `runtime`, and its public entry.
 * @param packages Storybook's packages that the entry stands in for.
 */
export const nameModules = (folder: string, packages: RegExp): FrameworkNames => ({
  runtimeFile: getBuiltFile(`frameworks/${folder}/runtime`),
  modules: {
    [`previewkit/${folder}`]: getBuiltFile(`frameworks/${folder}/index`),
    [PREVIEW_API_MODULE]: getBuiltFile('stories/compat/preview-api'),
  },
  replacements: [
    [packages, `previewkit/${folder}`],
    [/^(storybook(\/internal)?|@storybook)\/preview-api$/, PREVIEW_API_MODULE],
  ],
});
