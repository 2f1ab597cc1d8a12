import type { Analyzer } from '../find-analyzer.ts';

export interface AnalysisJob {
  analyzer: Analyzer;
  tag: string;
  /** The files that define the element, and all of the project's that those import. */
  files: string[];
  tsconfig: string | undefined;
  root: string;
}
