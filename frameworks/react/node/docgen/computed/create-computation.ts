import type { Computation } from '../../../../../server/docgen/computed/computing-reader.ts';
import { TYPESCRIPT_FILE } from '../../../../../server/docgen/computed/inputs.ts';
import { findPackage } from '../../../../../server/system/packages.ts';
import type { Tools } from './compute-docgen.ts';
import { mergeDocgen } from './merge-docgen.ts';

export const createComputation = (viteRoot: string): Computation<Tools> => ({
  findTools({ file }) {
    const found = TYPESCRIPT_FILE.test(file) ? findPackage(viteRoot, 'typescript') : undefined;
    return found && { typescript: { dir: found.dir, version: found.version, major: found.major } };
  },
  merge: mergeDocgen,
});
