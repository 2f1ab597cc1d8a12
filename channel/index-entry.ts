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
