import type { Import, KeptReading } from '../../../../server/docgen/reading-cache.ts';
import type { Definition } from '../../../../server/source/source-graph.ts';
import type { ParserOptions } from './compiler-api.ts';

export interface SyntaxJob {
  definition: Definition;
  /** The imports of packages and aliases that have been resolved so far. */
  imports: Import[];
}

/** What react-docgen-typescript needs. */
export interface CompilerTools {
  /** The folders of the two packages. */
  packages: { reader: string; typescript: string };
  /** Those of the two packages, and so a part of each result's key. */
  versions: string;
  options: ParserOptions;
  /** Whether the props that a package declares are left out. */
  skipsPackages: boolean;
}

export interface Reading extends KeptReading {
  /** Imports that the job has to list, before the reading is complete. */
  unresolved?: [dir: string, specifier: string][];
}
