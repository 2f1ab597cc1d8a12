import { getSharedState } from '../../../addons/api/shared-state.ts';

/** The parts of `addons.setConfig()` that the workbench follows. */
export interface ManagerConfig {
  theme?: { base?: string; brandTitle?: string };
  sidebar?: { showRoots?: boolean };
}

export const getManagerConfig = () => getSharedState<ManagerConfig>('manager-config', () => ({}));
