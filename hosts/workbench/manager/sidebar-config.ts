import type { ReactNode } from 'react';
import type { EntryFilter } from './filter/addon-filters.ts';
import type { HashEntry } from './hash-entries.ts';
import { getManagerConfig } from './manager-config.ts';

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

const NONE: SidebarConfig = {};

export const getSidebarConfig = (): SidebarConfig => getManagerConfig().sidebar ?? NONE;

/** Whether only docs pages are listed, as `--docs` and `docs.docsMode` ask. The name is Storybook's. */
export const isDocsMode = (): boolean =>
  !!(globalThis as { DOCS_OPTIONS?: { docsMode?: boolean } }).DOCS_OPTIONS?.docsMode;
