/** A place in the project's source. Lines and columns count from 1. */
export interface SourcePlace {
  /** A path from the project's root, such as `src/Button.tsx`, or an absolute one. */
  file: string;
  line?: number;
  column?: number;
}

/** A place in a script as the browser ran it, and as a stack gives it. Both numbers count from 1. */
export interface ServedPlace {
  url: string;
  line: number;
  column: number;
}

/** Where a served place leads: to the user's own source, into a package, or nowhere that is known. */
export type Traced = SourcePlace | 'package' | 'unknown';

/** A tag in a `.vue` or `.svelte` file, as far as the page knows it. */
export interface WrittenTag {
  file: string;
  tag: string;
  isComponent: boolean;
  /** Those that the element has now. */
  classes: string[];
  /** What the compiler noted, with a column from 0. The line is 0 if it noted none. */
  line: number;
  column: number;
}

/** The dev server's calls about source files. */
export interface SourceCalls {
  /** Follows lines of a stack through the source maps, to the files as they are now. */
  traceCallers(input: { callers: string[] }): Traced[];
  /** Looks for a tag in its file, which must be the project's. */
  locateTag(input: WrittenTag): SourcePlace;
  /** Starts the user's editor at a file of the project. */
  openInEditor(input: Required<SourcePlace>): null;
}
