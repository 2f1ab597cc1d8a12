import type { Docgen } from '../../../stories/protocol/docgen.ts';
import type { Definition } from '../../source/source-graph.ts';
import type { Input } from './inputs.ts';

/** Says that a component's file spells out its props, so that the syntax gives all there is. */
export interface PlainProps {
  /** The exported interface that lists them, to which another file may add. */
  openInterface?: string;
}

export type Subject = Definition & { plain?: PlainProps };

/** Components that have one tsconfig, and so share a program. `Tools` names what reads them. */
export type Batch<Tools> = Tools & { tsconfig: string | undefined; definitions: Subject[] };

export interface Computed {
  docgen?: Docgen;
  error?: string;
}

export interface BatchResult {
  /** One for each definition. */
  results: Computed[];
  inputs: Input[];
}
