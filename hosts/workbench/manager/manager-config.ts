import { getSharedState } from '../../../addons/api/shared-state.ts';
import type { IndexEntry } from '../../../stories/protocol/catalog.ts';

/** The parts of `addons.setConfig()` that the workbench follows. */
export interface ManagerConfig {
  theme?: { base?: string; brandTitle?: string };
  sidebar?: { showRoots?: boolean; filters?: Record<string, (entry: IndexEntry) => unknown> };
}

/** @internal */
declare module '../../../addons/api/shared-state.ts' {
  interface SharedStates {
    'manager-config': ManagerConfig;
  }
}

export const getManagerConfig = () => getSharedState('manager-config', () => ({}));
