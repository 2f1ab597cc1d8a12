/** What the source of one story says. */
export interface StoryTexts {
  /** Its JSDoc comment. */
  description?: string;
  /** The whole export, as it is written. */
  source: string;
  /** What it renders, where its file says so. */
  snippet?: string;
  /** Whether its `render` calls hooks, which the JSX that it returns does not show. */
  hasState?: boolean;
  /** The language of its file. @default 'tsx' */
  language?: string;
  /** @default `language` */
  snippetLanguage?: string;
}

export interface FileTexts {
  /** The JSDoc comment above the meta. */
  description?: string;
  /** By export name. */
  stories: Record<string, StoryTexts>;
}

/** What a docs page needs from the text of its files. */
export interface PageData {
  v: 1;
  /** By the path of each story file. */
  files: Record<string, FileTexts | undefined>;
  /** Whether the MDX file has components or styles of its own. */
  hasOwnLook?: boolean;
  /** The line of each component that the MDX file uses, and neither imports nor defines. */
  unknownComponents?: Record<string, number>;
}

/** What compiled MDX calls the message that stands for a Vue or Svelte component. */
export const FOREIGN_COMPONENT = 'PreviewkitForeignComponent';
