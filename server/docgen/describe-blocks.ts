import { DOCGEN_GLOBAL } from '../../stories/protocol/docgen.ts';
import { readModule } from '../source/source-module.ts';
import type { Vite } from '../system/load-vite.ts';
import type { DocgenService } from './docgen-service.ts';
import { listBlockSubjects } from './list-block-subjects.ts';

/** The statements that give docgen to the components that a compiled module's docs blocks name. */
export async function describeBlocks(
  vite: Vite,
  service: DocgenService,
  file: string,
  code: string,
): Promise<{ statements: string[]; files: string[] }> {
  // The code is compiled, whatever the ending of its file.
  const module = await readModule(vite, `${file}.jsx`, code).catch(() => undefined);
  if (!module) return { statements: [], files: [] };
  module.path = file;
  const results = await Promise.all(
    listBlockSubjects(module).map(async (node) => ({
      expression: code.slice(node.start, node.end),
      ...(await service.readExpression(module, node)),
    })),
  );
  return {
    statements: results.flatMap(({ expression, docgen }) =>
      docgen
        ? `globalThis.${DOCGEN_GLOBAL}?.setComponent(${expression}, ${JSON.stringify(docgen)});`
        : [],
    ),
    files: results.flatMap(({ files = [] }) => files),
  };
}
