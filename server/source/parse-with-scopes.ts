import babelTraverse, { type NodePath } from '@babel/traverse';
import type { Program } from '@babel/types';
import { ModuleTable } from './module-table.ts';
import { parseWithBabel } from './parse-with-babel.ts';

/** A module in Babel's own tree, which knows where each name at any depth is declared and used. */
export interface ScopedModule {
  path: string;
  program: NodePath<Program>;
  table: ModuleTable;
}

// The package is CommonJS, and Node gives its whole `exports` as the default.
const traverse: typeof babelTraverse.default = babelTraverse.default ?? babelTraverse;

/** There is none for a module that does not parse: Vite reports that. */
export function parseWithScopes(path: string, code: string): ScopedModule | undefined {
  let module: ScopedModule | undefined;
  try {
    traverse(parseWithBabel(path, code, 'babel'), {
      Program(program) {
        module = { path, program, table: new ModuleTable(program.node.body) };
        program.stop();
      },
    });
  } catch {
    return undefined;
  }
  return module;
}
