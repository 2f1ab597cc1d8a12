import { nameModules } from '../../../server/project/name-modules.ts';

export const PREACT_NAMES = nameModules('preact', /^@storybook\/preact(-vite|-webpack5)?$/);
