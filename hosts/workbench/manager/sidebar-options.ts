import type { ReactNode } from 'react';
import type { EntryFilter } from './filter/addon-filters.ts';
import type { HashEntry } from './hash-entries.ts';

export interface LabelContext {
  isMobile: boolean;
  location: 'sidebar';
}

/** `sidebar` in `addons.setConfig()`. */
export interface SidebarConfig {
  showRoots?: boolean;
  /** The ids of the roots that start closed. */
  collapsedRoots?: string[];
  filters?: Record<string, EntryFilter>;
  renderLabel?(entry: HashEntry, api: object, context: LabelContext): ReactNode;
  renderAriaLabel?(entry: HashEntry, api: object, context: LabelContext): unknown;
}
