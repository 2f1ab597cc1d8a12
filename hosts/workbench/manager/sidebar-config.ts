import { getManagerConfig } from './manager-config.ts';
import type { SidebarConfig } from './sidebar-options.ts';

const NONE: SidebarConfig = {};

export const getSidebarConfig = (): SidebarConfig => getManagerConfig().sidebar ?? NONE;

/** Whether only docs pages are listed, as `--docs` and `docs.docsMode` ask. The name is Storybook's. */
export const isDocsMode = (): boolean =>
  !!(globalThis as { DOCS_OPTIONS?: { docsMode?: boolean } }).DOCS_OPTIONS?.docsMode;
