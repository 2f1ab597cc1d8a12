import { getSharedState } from '../../../addons/api/shared-state.ts';
import type { IndexEntry } from '../../../stories/protocol/catalog.ts';

/** The parts of `addons.setConfig()` that the workbench follows. */
export interface ManagerConfig {
  theme?: { base?: string; brandTitle?: string };
  sidebar?: { showRoots?: boolean; filters?: Record<string, (entry: IndexEntry) => unknown> };
}

export const getManagerConfig = () => getSharedState<ManagerConfig>('manager-config', () => ({}));
