import { nameModules } from '../../../server/project/name-modules.ts';

export const HTML_NAMES = nameModules('html', /^@storybook\/html(-vite|-webpack5)?$/);
