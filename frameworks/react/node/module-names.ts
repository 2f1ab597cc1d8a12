import {
  type FrameworkNames,
  nameModules,
  PREVIEW_API_MODULE,
} from '../../../server/project/name-modules.ts';
import { getBuiltFile } from '../../../server/system/own-package.ts';

const names = nameModules('react', /^@storybook\/react(-vite|-webpack5)?$/);

export const REACT_NAMES: FrameworkNames = {
  ...names,
  modules: {
    ...names.modules,
    [PREVIEW_API_MODULE]: getBuiltFile('frameworks/react/compat/preview-api'),
    'previewkit/workbench/addon-themes': getBuiltFile('frameworks/react/compat/addon-themes'),
  },
};
