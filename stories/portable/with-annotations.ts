import { toArray } from '../../addons/api/to-array.ts';
import type { PreviewAnnotations } from '../annotations.ts';
import type { Preview } from './types.ts';

interface PortableFunctions {
  definePreview(input?: Preview): unknown;
  setProjectAnnotations(annotations: object): unknown;
  composeStory(story: object, meta?: object, project?: object, exportName?: string): unknown;
  composeStories(storyFile: object, project?: object): unknown;
}

/** A framework's portable functions, for one on top of it whose annotations come before the project's. */
export function withAnnotations<Plain extends PortableFunctions>(
  plain: Plain,
  annotations: PreviewAnnotations,
): Pick<Plain, keyof PortableFunctions> {
  const add = (given?: object) => ({ addons: [annotations, ...toArray(given)] });
  const functions: PortableFunctions = {
    definePreview: (input = {}) =>
      plain.definePreview({ ...input, addons: [annotations, ...(input.addons ?? [])] }),
    setProjectAnnotations: (given) => plain.setProjectAnnotations([annotations, ...toArray(given)]),
    composeStory: (story, meta, project, exportName) =>
      plain.composeStory(story, meta, add(project), exportName),
    composeStories: (storyFile, project) => plain.composeStories(storyFile, add(project)),
  };
  return functions as Plain;
}
