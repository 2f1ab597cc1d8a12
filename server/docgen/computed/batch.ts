import type { Docgen } from '../../../stories/protocol/docgen.ts';
import type { Definition } from '../../source/source-graph.ts';
import type { Input } from './inputs.ts';

/** Components that have one tsconfig, and so share a program. `Tools` names what reads them. */
export type Batch<Tools> = Tools & { tsconfig: string | undefined; definitions: Definition[] };

export interface Computed {
  docgen?: Docgen;
  error?: string;
}

export interface BatchResult {
  /** One for each definition. */
  results: Computed[];
  inputs: Input[];
}
