import { dirname, resolve } from 'node:path';
import { ModuleScope } from '../source/module-scope.ts';
import type { ParsedModule } from '../source/parse-module.ts';
import { findScript } from '../system/find-script.ts';

/** What the `export *` statements of a story file lead to, through any number of files. */
export interface StarExports {
  /** The scope of each file that was read, nearest first. */
  scopes: ModuleScope[];
  /** The specifiers that are no relative path to a script. */
  unresolved: string[];
}

/** @param files Gets each file before it is read, so that one which is broken is watched too. */
export async function readStarExports(
  file: string,
  scope: ModuleScope,
  parse: (file: string) => Promise<ParsedModule>,
  files: Set<string>,
): Promise<StarExports> {
  const found: StarExports = { scopes: [], unresolved: [] };
  const follow = async (importer: string, { starExports }: ModuleScope) => {
    for (const specifier of starExports) {
      const target = specifier.startsWith('.') && findScript(resolve(dirname(importer), specifier));
      if (!target) found.unresolved.push(specifier);
      if (!target || target === file || files.has(target)) continue;
      files.add(target);
      const module = await parse(target).catch((error: Error) => {
        error.message = `In ${specifier}: ${error.message}`;
        throw error;
      });
      const targetScope = new ModuleScope(module);
      found.scopes.push(targetScope);
      await follow(target, targetScope);
    }
  };
  await follow(file, scope);
  return found;
}
