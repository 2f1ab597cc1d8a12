/** A built site that stories can be opened in. */
export interface Site {
  dir: string;
}

export interface Place {
  /** A path from the working folder, with forward slashes and no `./`. */
  file: string;
  /** From 1. */
  line: number;
}

export interface EditedLine {
  line: number;
  text: string;
}

/** How one file differs between the base and the working tree. */
export interface Edit {
  /** As in `Place`. */
  file: string;
  /** Of both versions. It is the same on every machine, whatever the ends of lines. */
  digest: string;
  /** Both are empty for a file that is not text. */
  added: EditedLine[];
  removed: EditedLine[];
}

export interface SidesRequest {
  configDir?: string;
  /** A git revision. @default the merge base with the default branch */
  base?: string;
  /** A site from `previewkit build`, in place of a revision. */
  baseSite?: string;
}

/** The base and the working tree, both built. */
export interface Sides {
  base: Site & { label: string; commit?: string };
  head: Site;
  /** What a reader must know about what is compared, a sentence each. */
  notes: string[];
  /** Every file that differs. There are none with `baseSite`. */
  edits: Edit[];
  /** Removes what was made for this run alone. */
  close(): Promise<void>;
}

/** What a change can reach, judged by what was built. A story file is named as in `index.json`. */
export interface Reach {
  /** In doubt, it is `true`. */
  isReached(storyFile: string): boolean;
  /** The edits to the files that went into this story file's page. */
  listEdits(storyFile: string): Edit[];
}

/**
 * Finds the source of a place in one of a site's stylesheets.
 * @param path The stylesheet, such as `assets/button-1a2b.css`.
 * @param line From 0, as is `column`.
 */
export type LocateStyle = (path: string, line: number, column: number) => Place | undefined;
