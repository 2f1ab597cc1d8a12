import { getSharedState } from '../../addons/api/shared-state.ts';
import { toArray } from '../../addons/api/to-array.ts';
import { composeProject } from './compose-project.ts';
import type { FrameworkParts } from './framework-parts.ts';
import type { JoinedPreview, Preview } from './types.ts';

/** @internal */
declare module '../../addons/api/shared-state.ts' {
  interface SharedStates {
    'project-annotations': { configs: object[] };
  }
}

const getState = () => getSharedState('project-annotations', () => ({ configs: [] }));

export const getProjectAnnotations = (): object[] => getState().configs;

/** Sets what applies to every story that is composed from now on, and returns it joined. */
export function setProjectAnnotations(
  framework: FrameworkParts,
  annotations: Preview | object | (Preview | object)[],
): JoinedPreview {
  getState().configs = toArray(annotations);
  return composeProject(framework, getState().configs).project;
}
