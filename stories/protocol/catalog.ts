/** What the command, the manager page and the preview page tell each other. */

/** One story of `index.json`, or one `story.test()`. */
export interface StoryEntry {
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

/** One docs page of `index.json`: an MDX file, or the page that the `autodocs` tag gives. */
export interface DocsEntry {
  type: 'docs';
  id: string;
  name: string;
  title: string;
  /** The MDX file, or else the story file. */
  importPath: string;
  /** The other story files that the page shows. For an attached MDX file, its own comes first. */
  storiesImports: string[];
  /** An MDX file has `attached-mdx` or `unattached-mdx` among these. */
  tags: string[];
  // Only a story has these.
  subtype?: undefined;
  exportName?: undefined;
  parent?: undefined;
}

export type IndexEntry = StoryEntry | DocsEntry;

export const isStoryEntry = (entry: IndexEntry): entry is StoryEntry => entry.type === 'story';

export const isMdxEntry = (entry: IndexEntry): boolean =>
  entry.type === 'docs' && entry.importPath.endsWith('.mdx');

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

export const PAGE_DATA_DIR = 'docs-data/';

/** The file with the comments and source code that a docs page shows. */
export const getPageDataFile = (id: string): string => `${PAGE_DATA_DIR}${id}.json`;

/** How a file comes to import a module that only Node has. */
export interface NodeImport {
  /** From that file, through the project's files and perhaps a package, to Node's module. */
  chain: string[];
  /** The last of the project's own files in the chain. */
  nearest: string;
}

/** In a built site, the `NodeImport` of each file that has one. The dev server needs `?file=`. */
export const NODE_IMPORTS_FILE = 'node-imports.json';

export const MODULE_PATH = '/@previewkit/module/';

/** The dev server's module that imports a project's file. In hex, any file name survives a URL. */
export const getModuleUrl = (importPath: string): string =>
  `${MODULE_PATH}${[...new TextEncoder().encode(importPath)].map((byte) => byte.toString(16).padStart(2, '0')).join('')}.js`;

/** The dev server's events, on Vite's socket. */
export const INDEX_CHANGED = 'previewkit:index-changed';
export const FILE_CHANGED = 'previewkit:file-changed';
/** With an `Edit`, just before its hot update. */
export const MODULE_EDITED = 'previewkit:module-edited';

export interface Edit {
  /** The story and MDX files that it reaches. @default all of them */
  importPaths?: string[];
}

/** The key of the global that a module with hot updates of its own calls, once it has run. */
export const MODULE_RAN = 'previewkit.moduleRan';

/** The part of Vite's `import.meta.hot` that the pages use. */
export interface DevSocket {
  on<Payload>(event: string, listener: (payload: Payload) => void): void;
}

/** The name of the manager's iframe. A preview in any other window runs alone. */
export const PREVIEW_FRAME_NAME = 'previewkit-preview';

/** On the channel: the preview has loaded, and waits to be given its globals and story. */
export const PREVIEW_READY = 'previewkit/preview-ready';

/** On the channel, with an address such as `?path=/docs/ID#heading`, or `#heading`: go there. */
export const NAVIGATE_URL = 'navigateUrl';

/** One entry of the tab's history that shows a docs page. */
export interface Visit {
  pageId: string;
  key: string;
}

/**
 * On the channel, with a heading's id or `''`, and a `Visit`: the docs page is to scroll to where
 * the reader left that visit, or else to the heading.
 */
export const SHOW_ANCHOR = 'previewkit/show-anchor';

/** On the channel, with `{ id, parameters }`: a docs page is about to show. */
export const DOCS_PREPARED = 'docsPrepared';

/** On the channel, with its id: a docs page shows. */
export const DOCS_RENDERED = 'docsRendered';

/** Storybook's id, because addons and tests look the frame up by it. */
export const PREVIEW_FRAME_ID = 'storybook-preview-iframe';
export const PREVIEW_FRAME_ALLOW = 'clipboard-write; fullscreen';

export const getPreviewUrl = (id: string | undefined, viewMode = 'story'): string =>
  `iframe.html?${id ? `id=${encodeURIComponent(id)}&` : ''}viewMode=${viewMode}`;
