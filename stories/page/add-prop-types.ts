import { loadFromBuild } from './load-from-build.ts';
import { loadFromServer } from './load-from-server.ts';
import type { ProjectModules } from './modules.ts';

/** Makes `modules.load` give the components of a story file their `__docgenInfo`. */
export function addPropTypes(modules: ProjectModules): void {
  modules.load = modules.socket ? loadFromServer(modules) : loadFromBuild(modules.load);
}
