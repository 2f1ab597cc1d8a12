import { dirname, resolve } from 'node:path';
import type { ModuleScope } from '../source/module-scope.ts';
import { readModule, type SourceModule } from '../source/source-module.ts';
import { findScript } from '../system/find-script.ts';
import type { Vite } from '../system/load-vite.ts';

/** What the `export *` statements of a story file lead to, through any number of files. */
export interface StarExports {
  /** The scope of each file that was read, nearest first. */
  scopes: ModuleScope[];
  /** The specifiers that are no relative path to a script. */
  unresolved: string[];
}

/** @param files Gets each file before it is read, so that one which is broken is watched too. */
export async function readStarExports(
  vite: Vite,
  start: SourceModule,
  files: Set<string>,
): Promise<StarExports> {
  const found: StarExports = { scopes: [], unresolved: [] };
  const follow = async ({ path, table }: SourceModule) => {
    for (const specifier of table.listLoaded('star')) {
      const target = specifier.startsWith('.') && findScript(resolve(dirname(path), specifier));
      if (!target) found.unresolved.push(specifier);
      if (!target || target === start.path || files.has(target)) continue;
      files.add(target);
      const module = await readModule(vite, target).catch((error: Error) => {
        error.message = `In ${specifier}: ${error.message}`;
        throw error;
      });
      found.scopes.push(module.scope);
      await follow(module);
    }
  };
  await follow(start);
  return found;
}
