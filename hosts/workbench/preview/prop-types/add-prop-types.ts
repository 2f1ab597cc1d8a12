import { DOCGEN_GLOBAL, type DocgenReceiver, type StoryDocgen } from '../../docgen-protocol.ts';
import type { ProjectModules } from '../modules.ts';
import { attachDocgen } from './attach-docgen.ts';
import { setDocgen } from './component-docgen.ts';
import { loadFromServer } from './load-from-server.ts';

/** Makes `modules.load` give the components of a story file their `__docgenInfo`. */
export function addPropTypes(modules: ProjectModules): void {
  const { load, socket } = modules;
  const built = new Map<string, StoryDocgen>();
  const receiver: DocgenReceiver = {
    setFile: (file, docgen) => built.set(file, docgen),
    setComponent: setDocgen,
  };
  Object.assign(globalThis, { [DOCGEN_GLOBAL]: receiver });
  const loadBuilt = async (file: string) => {
    const exports = await load(file);
    attachDocgen(exports, built.get(file));
    return exports;
  };
  modules.load = socket ? loadFromServer(modules) : loadBuilt;
}
