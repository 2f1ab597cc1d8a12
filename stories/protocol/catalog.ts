/** The list of a project's stories and its problems, as the command gives it to the pages. */

import type { DocsEntry, IndexEntry, StoryEntry } from '../../channel/index-entry.ts';

export type { DocsEntry, IndexEntry, StoryEntry };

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
