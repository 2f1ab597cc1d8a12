import type { NodePath } from '@babel/traverse';
import type { Node, Program } from '@babel/types';
import { listDeclared } from './list-declared.ts';
import type { Link, ModuleTable } from './module-table.ts';
import { parseWithScopes, type ScopedModule } from './parse-with-scopes.ts';
import { readSource } from './read-source.ts';
import { getRange } from './syntax.ts';

/** One of the app's files with Babel's scopes, for code that looks inside its functions. */
export class SourceFile {
  readonly path: string;
  readonly code: string;
  readonly program: NodePath<Program>;
  readonly table: ModuleTable;
  /** By local name. */
  readonly imports: Map<string, Link>;
  /** By exported name: a local name, or the export of another module. */
  readonly exports: Map<string, string | Link>;
  /** Every module that it loads, in order. */
  readonly requests: string[];
  /** What it imports for the effect alone, such as CSS. */
  readonly effects: string[];
  readonly starExports: string[];
  /** The functions, classes and variables' values of its top level. An unnamed default is `default`. */
  readonly values = new Map<string, NodePath>();
  readonly types = new Map<string, Node>();

  private constructor({ path, program, table }: ScopedModule, code: string) {
    this.path = path;
    this.code = code;
    this.program = program;
    this.table = table;
    this.imports = table.imports;
    this.exports = new Map([...table.exports].map(([name, { target }]) => [name, target]));
    this.requests = table.listLoaded();
    this.effects = table.listLoaded('effect');
    this.starExports = table.listLoaded('star');
    for (const statement of program.get('body')) this.declare(statement);
  }

  /** There is none for a file that does not parse. */
  static open(path: string): SourceFile | undefined {
    const code = readSource(path);
    const module = parseWithScopes(path, code);
    return module && new SourceFile(module, code);
  }

  print(node: Node): string {
    const { start, end } = getRange(node);
    return this.code.slice(start, end);
  }

  private declare(path: NodePath): void {
    if (path.isExportDefaultDeclaration()) {
      const value = path.get('declaration');
      if (!value.isIdentifier()) this.values.set(String(this.exports.get('default')), value);
    } else if (path.isExportNamedDeclaration()) {
      const declaration = path.get('declaration');
      if (declaration.isDeclaration()) this.declare(declaration);
    } else if (path.isVariableDeclaration()) {
      for (const each of path.get('declarations')) {
        const { id } = each.node;
        const init = each.get('init');
        if (id.type === 'Identifier' && init.isExpression()) this.values.set(id.name, init);
      }
    } else {
      const isType = /^TS(Interface|TypeAlias|Enum)Declaration$/.test(path.type);
      for (const name of listDeclared(path.node)) {
        if (isType) this.types.set(name, path.node);
        else this.values.set(name, path);
      }
    }
  }
}
