/** What the command, the manager page and the preview page tell each other. */

/** One story of `index.json`, or one `story.test()`. */
export interface IndexEntry {
  type: 'story';
  subtype: 'story' | 'test';
  id: string;
  name: string;
  title: string;
  /** The story file, from the project's root, such as `./src/Button.stories.tsx`. */
  importPath: string;
  componentPath?: string;
  tags: string[];
  /** For a test, these are the id and the name of its story. */
  parent?: string;
  parentName?: string;
  exportName: string;
}

/** `index.json`, in version 5 of Storybook's format. */
export interface StoryIndex {
  v: 5;
  entries: Record<string, IndexEntry>;
}

export interface Problem {
  /** From the project's root, like an `importPath`. */
  file: string;
  message: string;
  /** The lines of source around the fault. */
  frame?: string;
  /** Whether the file's other stories still work. */
  partial?: boolean;
  /** In a built site, the story files that cannot load because they import this one. */
  stops?: string[];
}

/** `index-status.json`: what Storybook's format has no place for. */
export interface IndexStatus {
  /** The patterns that were searched for stories. */
  searched: string[];
  problems: Problem[];
}

export interface Catalog extends IndexStatus {
  /** In the sidebar's order. */
  entries: ReadonlyMap<string, IndexEntry>;
}

export const INDEX_FILE = 'index.json';
export const STATUS_FILE = 'index-status.json';

/** Answers with the `Problem` that stops the module in `?file=` from compiling, or `null`. */
export const EXPLAIN_PATH = '/@previewkit/explain';
export const MODULE_PATH = '/@previewkit/module/';

/** The dev server's module that imports a project's file. In hex, any file name survives a URL. */
export const getModuleUrl = (importPath: string): string =>
  `${MODULE_PATH}${[...new TextEncoder().encode(importPath)].map((byte) => byte.toString(16).padStart(2, '0')).join('')}.js`;

/** The dev server's events, on Vite's socket. */
export const INDEX_CHANGED = 'previewkit:index-changed';
export const FILE_CHANGED = 'previewkit:file-changed';

/** The part of Vite's `import.meta.hot` that the pages use. */
export interface DevSocket {
  on(event: string, listener: () => void): void;
}

/** The name of the manager's iframe. A preview in any other window runs alone. */
export const PREVIEW_FRAME_NAME = 'previewkit-preview';

/** On the channel: the preview has loaded, and waits to be given its globals and story. */
export const PREVIEW_READY = 'previewkit/preview-ready';

/** Storybook's id, because addons and tests look the frame up by it. */
export const PREVIEW_FRAME_ID = 'storybook-preview-iframe';
export const PREVIEW_FRAME_ALLOW = 'clipboard-write; fullscreen';

export const getPreviewUrl = (id: string | undefined): string =>
  `iframe.html?${id ? `id=${encodeURIComponent(id)}&` : ''}viewMode=story`;
