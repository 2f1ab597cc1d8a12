import type { Import, KeptReading } from '../../../../server/docgen/reading-cache.ts';
import type { Definition } from '../../../../server/source/source-graph.ts';
import type { ParserOptions } from './compiler-api.ts';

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

export interface Reading extends KeptReading {
  /** Imports that the job has to list, before the reading is complete. */
  unresolved?: [dir: string, specifier: string][];
}
