import { getSharedState } from '../../addons/api/shared-state.ts';
import { toArray } from '../../stories/combine-annotations.ts';
import { composeProject } from './compose-project.ts';
import type { Preview } from './types.ts';

/** @internal */
declare module '../../addons/api/shared-state.ts' {
  interface SharedStates {
    'project-annotations': { configs: object[] };
  }
}

const getState = () => getSharedState('project-annotations', () => ({ configs: [] }));

export const getProjectAnnotations = (): object[] => getState().configs;

/**
 * Sets what applies to every story that is composed from now on: preview modules, their default
 * exports, or addons. Returns them joined, with a `beforeAll` to give to the test runner.
 * @example
 * import * as preview from './.storybook/preview.ts';
 *
 * beforeAll(setProjectAnnotations(preview).beforeAll);
 */
export function setProjectAnnotations(
  annotations: Preview | object | (Preview | object)[],
): Preview & { beforeAll(): Promise<() => Promise<void>> } {
  getState().configs = toArray(annotations);
  return composeProject(getState().configs).project;
}
