import type { EntryFilter } from './filter/addon-filters.ts';
import { getManagerConfig } from './manager-config.ts';

/** `sidebar` in `addons.setConfig()`. */
export interface SidebarConfig {
  showRoots?: boolean;
  /** The ids of the roots that start closed. */
  collapsedRoots?: string[];
  filters?: Record<string, EntryFilter>;
}

export const getSidebarConfig = (): SidebarConfig => getManagerConfig().sidebar ?? {};
