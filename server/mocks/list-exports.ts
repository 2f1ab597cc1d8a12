import { createRequire } from 'node:module';
import { readModule } from '../source/source-module.ts';
import { COMPONENT_FILE, SCRIPT } from '../system/find-script.ts';
import type { Vite } from '../system/load-vite.ts';

export type FindFile = (specifier: string, importer: string) => Promise<string | undefined>;

/** The names that a module exports, with those of its `export *`. */
export async function listExports(
  vite: Vite,
  file: string,
  findFile: FindFile,
  seen = new Set<string>(),
): Promise<string[]> {
  if (seen.has(file)) return [];
  seen.add(file);
  if (!SCRIPT.test(file) && !COMPONENT_FILE.test(file)) return ['default'];
  const { table } = await readModule(vite, file);
  // Only running a CommonJS module tells what it exports.
  if (!table.hasModuleSyntax)
    return [...new Set(['default', ...Object.keys(createRequire(file)(file) ?? {})])];

  const names = table.listExportedValues();
  for (const specifier of table.listLoaded('star')) {
    const source = await findFile(specifier, file);
    const inherited = source ? await listExports(vite, source, findFile, seen) : [];
    names.push(...inherited.filter((name) => name !== 'default'));
  }
  return [...new Set(names)];
}
