import type { Definition } from '../../../../server/source/source-graph.ts';
import type { Docgen } from '../../../../stories/protocol/docgen.ts';
import type { ParserOptions } from './compiler-api.ts';

/** An import that was followed: the folder that it is in, its specifier, and the file that it means. */
export type Import = [dir: string, specifier: string, file: string | null];

export interface SyntaxJob {
  reader: 'react-docgen';
  definition: Definition;
  /** The imports of packages and aliases that have been resolved so far. */
  imports: Import[];
}

export interface CompilerJob {
  reader: 'react-docgen-typescript';
  definition: Definition;
  /** The folders of the two packages. */
  packages: { reader: string; typescript: string };
  tsconfig: string | undefined;
  options: ParserOptions;
}

export type Job = SyntaxJob | CompilerJob;

export interface Reading {
  docgen?: Docgen;
  /** Why there is no docgen, where that is a fault. */
  error?: string;
  /** Every file that was read or missed. */
  files: string[];
  imports: Import[];
  /** Imports that the job has to list, before the reading is complete. */
  unresolved?: [dir: string, specifier: string][];
}
