import { findTools, type Tools } from '../../../../../server/docgen/computed/compute-batch.ts';
import type { Computation } from '../../../../../server/docgen/computed/computing-reader.ts';
import { TYPESCRIPT_FILE } from '../../../../../server/docgen/computed/inputs.ts';
import type { FrameworkClues } from '../../../../../server/project/framework.ts';
import { readModule } from '../../../../../server/source/source-module.ts';
import { findPlainProps } from './find-plain-props.ts';
import { mergeDocgen } from './merge-docgen.ts';

export function createComputation({
  vite,
  viteRoot,
}: Pick<FrameworkClues, 'vite' | 'viteRoot'>): Computation<Tools> {
  const tools = findTools(viteRoot);
  return {
    findTools: ({ file }) => (TYPESCRIPT_FILE.test(file) ? tools : undefined),
    async findPlainProps(definition) {
      const module = await readModule(vite, definition.file).catch(() => undefined);
      return module && findPlainProps(module, definition);
    },
    merge: mergeDocgen,
  };
}
