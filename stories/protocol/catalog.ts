/** The list of a project's stories and its problems, as the command gives it to the pages. */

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
