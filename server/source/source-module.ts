import type { Vite } from '../system/load-vite.ts';
import { ModuleScope } from './module-scope.ts';
import type { ModuleTable } from './module-table.ts';
import { type ParsedModule, parseModule } from './parse-module.ts';
import { readSource } from './read-source.ts';

/** A module's syntax, its imports and exports, and the values of its top level. */
export interface SourceModule extends ParsedModule {
  path: string;
  table: ModuleTable;
  scope: ModuleScope;
}

/** Reads the file, unless its `code` is given. It throws a `SourceError` for one that does not parse. */
export async function readModule(vite: Vite, path: string, code?: string): Promise<SourceModule> {
  const parsed = await parseModule(vite, path, code ?? readSource(path));
  const scope = new ModuleScope(parsed.body);
  return { ...parsed, path, table: scope.table, scope };
}
