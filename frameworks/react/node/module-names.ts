import { getBuiltFile } from '../../../server/system/own-package.ts';
import type { FrameworkNames } from '../../../server/vite/module-names.ts';

const MAIN_MODULE = 'previewkit/react';
/** It is not public. A project gets it under Storybook's name. */
const PREVIEW_API_MODULE = 'previewkit/workbench/preview-api';

export const REACT_NAMES: FrameworkNames = {
  runtimeFile: getBuiltFile('frameworks/react/runtime'),
  modules: {
    [MAIN_MODULE]: getBuiltFile('frameworks/react/index'),
    [PREVIEW_API_MODULE]: getBuiltFile('frameworks/react/compat/preview-api'),
  },
  replacements: [
    [/^@storybook\/react(-vite|-webpack5)?$/, MAIN_MODULE],
    [/^(storybook(\/internal)?|@storybook)\/preview-api$/, PREVIEW_API_MODULE],
  ],
};
