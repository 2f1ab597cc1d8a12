import { remember } from '../../addons/api/remember.ts';
import { SVELTE_STORIES } from '../../stories/protocol/svelte-csf.ts';
import { COMPONENT_FILE } from '../system/find-script.ts';
import type { Vite } from '../system/load-vite.ts';
import { ModuleScope } from './module-scope.ts';
import type { ModuleTable } from './module-table.ts';
import { parseComponentFile } from './parse-component-file.ts';
import { type ParsedModule, parseModule } from './parse-module.ts';
import { readSource } from './read-source.ts';

/** A module's syntax, its imports and exports, and the values of its top level. */
export interface SourceModule extends ParsedModule {
  path: string;
  table: ModuleTable;
  scope: ModuleScope;
}

async function parse(vite: Vite, path: string, code: string): Promise<ParsedModule> {
  if (SVELTE_STORIES.test(path))
    return (await import('./svelte-csf/parse-as-csf.ts')).parseAsCsf(vite, path, code);
  return (COMPONENT_FILE.test(path) ? parseComponentFile : parseModule)(vite, path, code);
}

/** The latest reading of each file, for as long as it is in memory anyway. Several readers want each story file. */
const latest = new WeakMap<Vite, Map<string, WeakRef<SourceModule>>>();

/**
 * Reads the file, unless its `code` is given. It throws a `SourceError` for one that does not parse.
 * Other callers may get the same object, so it is not to be changed.
 */
export async function readModule(
  vite: Vite,
  path: string,
  code = readSource(path),
): Promise<SourceModule> {
  const modules = remember(latest, vite, () => new Map<string, WeakRef<SourceModule>>());
  const known = modules.get(path)?.deref();
  if (known?.code === code) return known;
  const parsed = await parse(vite, path, code);
  const scope = new ModuleScope(parsed.body);
  const module = { ...parsed, path, table: scope.table, scope };
  modules.set(path, new WeakRef(module));
  return module;
}
