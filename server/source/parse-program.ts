import { parse } from '@babel/parser';
import babelTraverse, { type NodePath } from '@babel/traverse';
import type { UserValue } from '../../channel/events.ts';

/** A place in Babel's tree. The code here checks a node's type before it reads its fields. */
export type Path = NodePath<UserValue>;

// The package is CommonJS, and Node gives its whole `exports` as the default.
const traverse: typeof babelTraverse.default = babelTraverse.default ?? babelTraverse;

/** A module with its scopes worked out. Nothing for one that does not parse: Vite reports that. */
export function parseProgram(file: string, code: string): Path | undefined {
  const hasTypes = /\.[cm]?tsx?$/.test(file);
  const hasJsx = !/\.[cm]?ts$/.test(file);
  let program: Path | undefined;
  try {
    const ast = parse(code, {
      sourceType: 'module',
      errorRecovery: true,
      plugins: [
        ...(hasTypes ? (['typescript'] as const) : []),
        ...(hasJsx ? (['jsx'] as const) : []),
        'decorators',
      ],
    });
    traverse(ast, {
      Program(path) {
        program = path;
        path.stop();
      },
    });
  } catch {
    return undefined;
  }
  return program;
}
