import type { Plugin } from 'rolldown';
import { READY_MANAGER } from '../../server/vite/module-names.ts';
import { ROOT } from './paths.ts';

export const READY_MANAGER_INPUT = '\0ready-manager';

const LOAD_SIDE = "import('./manager.tsx')";

/** The manager's entry, which sets a global. It holds each addon's manager side, since every page runs those. */
export function readyManagerPlugin(): Plugin {
  const filter = { id: new RegExp(`^${READY_MANAGER_INPUT}$`) };
  const start = JSON.stringify(`${ROOT}/hosts/workbench/manager/start-manager.tsx`);
  return {
    name: 'ready-manager',
    resolveId: { filter, handler: (id) => id },
    load: {
      filter,
      handler: () =>
        `import { startManager } from ${start};\nglobalThis.${READY_MANAGER.global} = { startManager };`,
    },
    transform: {
      filter: { id: /[\\/]addon\.ts$/, code: LOAD_SIDE },
      handler: (code) =>
        `import * as managerSide from './manager.tsx';\n${code.replace(LOAD_SIDE, 'Promise.resolve(managerSide)')}`,
    },
  };
}
