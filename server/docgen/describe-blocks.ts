import { DOCGEN_GLOBAL } from '../../stories/protocol/docgen.ts';
import type { Effort } from '../project/framework.ts';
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
  effort: Effort,
): Promise<{ statements: string[]; files: string[] }> {
  // The code is compiled, whatever the ending of its file.
  const compiled = await readModule(vite, `${file}.jsx`, code).catch(() => undefined);
  if (!compiled) return { statements: [], files: [] };
  const module = { ...compiled, path: file };
  const results = await Promise.all(
    listBlockSubjects(module).map(async (node) => {
      const expression = code.slice(node.start, node.end);
      const {
        docgen = null,
        files = [],
        isPartial,
      } = await service.readExpression(module, node, effort);
      const key = `${file}#${expression}`;
      if (isPartial) service.blockSubjects.set(key, () => service.readExpression(module, node));
      const given = (isPartial ? [docgen, key] : [docgen]).map((each) => JSON.stringify(each));
      const call = `globalThis.${DOCGEN_GLOBAL}?.setComponent(${expression}, ${given.join(', ')});`;
      return { statements: docgen || isPartial ? [call] : [], files };
    }),
  );
  return {
    statements: results.flatMap(({ statements }) => statements),
    files: results.flatMap(({ files }) => files),
  };
}
