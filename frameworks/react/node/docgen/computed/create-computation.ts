import { findTools, type Tools } from '../../../../../server/docgen/computed/compute-batch.ts';
import type { Computation } from '../../../../../server/docgen/computed/computing-reader.ts';
import { TYPESCRIPT_FILE } from '../../../../../server/docgen/computed/inputs.ts';
import { mergeDocgen } from './merge-docgen.ts';

export const createComputation = (viteRoot: string): Computation<Tools> => ({
  findTools: ({ file }) => (TYPESCRIPT_FILE.test(file) ? findTools(viteRoot) : undefined),
  merge: mergeDocgen,
});
