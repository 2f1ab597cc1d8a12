import { loadFromBuild } from './load-from-build.ts';
import { ServerTypes } from './load-from-server.ts';
import type { ProjectModules } from './modules.ts';

/** Makes `modules.load` give the components of a story file their `__docgenInfo`. */
export function addPropTypes(modules: ProjectModules): void {
  const types = modules.socket && new ServerTypes(modules);
  modules.load = types?.load ?? loadFromBuild(modules.load);
  modules.lateTypes = types;
}
