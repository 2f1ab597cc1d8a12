import { type FrameworkNames, nameModules } from '../../../server/project/name-modules.ts';
import { withCsfModules } from './csf/module-names.ts';

export const SVELTE_NAMES: FrameworkNames = withCsfModules(
  nameModules('svelte', /^@storybook\/svelte(-vite)?$/),
);
