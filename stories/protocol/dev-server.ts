/** How a page gets modules and news from the dev server. */

export const MODULE_PATH = '/@previewkit/module/';

/** The dev server's module that imports a project's file. In hex, any file name survives a URL. */
export const getModuleUrl = (importPath: string): string =>
  `${MODULE_PATH}${[...new TextEncoder().encode(importPath)].map((byte) => byte.toString(16).padStart(2, '0')).join('')}.js`;

/** The dev server's events, on Vite's socket. */
export const INDEX_CHANGED = 'previewkit:index-changed';
export const FILE_CHANGED = 'previewkit:file-changed';
/** Just before a hot update that the page cannot take. */
export const PAGE_OUTDATED = 'previewkit:page-outdated';
/** With an `Edit`, just before its hot update. */
export const MODULE_EDITED = 'previewkit:module-edited';

export interface Edit {
  /** The story and MDX files that it reaches. @default all of them */
  importPaths?: string[];
  /** Whether it reaches `manager.*`. */
  isForManager: boolean;
}

/** The key of the global that a module with hot updates of its own calls, once it has run. */
export const MODULE_RAN = 'previewkit.moduleRan';

/** The part of Vite's `import.meta.hot` that the pages use. */
export interface DevSocket {
  on<Payload>(event: string, listener: (payload: Payload) => void): void;
  send(event: string): void;
}

/** The name of the manager's iframe. A preview in any other window runs alone. */
export const PREVIEW_FRAME_NAME = 'previewkit-preview';
