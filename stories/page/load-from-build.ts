import { attachDocgen } from '../prop-types/attach-docgen.ts';
import type { ProjectModules } from './modules.ts';
import { receiveDocgen } from './receive-docgen.ts';

/** A `load` that gives a story file's components the prop types that were built into that file. */
export function loadFromBuild(load: ProjectModules['load']): ProjectModules['load'] {
  const built = receiveDocgen();
  return async (file) => {
    const exports = await load(file);
    attachDocgen(exports, built.get(file));
    return exports;
  };
}
