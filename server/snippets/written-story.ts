import type { Docgen } from '../../stories/protocol/docgen.ts';
import type { FunctionNode, Node } from '../source/syntax.ts';
import type { SourcePrinter } from './source-printer.ts';

export interface WrittenArg {
  /** There is none for a spread that only a run of the file could resolve. */
  name?: string;
  /** Its expression, in the words of the story file. */
  readonly code: string;
  /** Its value, if that is made of literals. */
  value: unknown;
  node: Node;
}

/** What a story's file says about it, without running. */
export interface WrittenStory {
  exportName: string;
  /** The meta's `component`: the name that the file has for it, or the string that it is. */
  component?: string;
  docgen?: Docgen;
  /** The meta's and the story's. Reading an arg's `code` adds its imports to the manifest. */
  args: WrittenArg[];
  /** The story's or the meta's `render`. */
  render?: FunctionNode;
  /** Prints other nodes of the file. */
  printer: SourcePrinter;
}

/**
 * A story's code for the manifest, in the framework's syntax and without imports. If it gives none,
 * the manifest has the story's `render` with its args filled in.
 */
export type PrintSnippet = (story: WrittenStory) => string | undefined;
