import { readText } from '../system/read-text.ts';
import { nameOf } from './module-scope.ts';
import type { Node } from './parse-module.ts';
import { type Path, parseProgram } from './parse-program.ts';
import { type Link, nameImport } from './source-module.ts';

export type { Path };

const TYPE_DECLARATIONS = ['TSInterfaceDeclaration', 'TSTypeAliasDeclaration', 'TSEnumDeclaration'];

/**
 * One of the app's files as it is written, with its JSX and its types. The indexer's trees lack
 * both before Vite 8, and know no scopes.
 */
export class SourceFile {
  readonly path: string;
  readonly code: string;
  readonly program: Path;
  /** By local name. */
  readonly imports = new Map<string, Link>();
  /** Every module that it loads, in order. */
  readonly requests: string[] = [];
  /** What it imports for the effect alone, such as CSS. */
  readonly effects: string[] = [];
  /** The functions, classes and variables' values of its top level. An unnamed default is `default`. */
  readonly values = new Map<string, Path>();
  readonly types = new Map<string, Node>();
  /** By exported name: a local name, or the export of another module. */
  readonly exports = new Map<string, string | Link>();
  readonly starExports: string[] = [];

  private constructor(path: string, code: string, program: Path) {
    this.path = path;
    this.code = code;
    this.program = program;
    for (const statement of program.get('body') as Path[]) this.read(statement);
  }

  /** There is none for a file that does not parse. */
  static open(path: string): SourceFile | undefined {
    const { text } = readText(path);
    const program = parseProgram(path, text);
    return program ? new SourceFile(path, text, program) : undefined;
  }

  print({ start, end }: Pick<Node, 'start' | 'end'>): string {
    return this.code.slice(start, end);
  }

  private read(statement: Path): void {
    const { type, source, specifiers = [], declaration } = statement.node;
    const specifier = source?.value;
    const isType = (statement.node.importKind ?? statement.node.exportKind) === 'type';
    if (specifier && !isType) this.requests.push(specifier);
    if (type === 'ImportDeclaration') {
      if (!specifiers.length && !isType) this.effects.push(specifier);
      for (const each of specifiers)
        this.imports.set(each.local.name, { specifier, name: nameImport(each) });
    } else if (type === 'ExportAllDeclaration') {
      this.starExports.push(specifier);
    } else if (type === 'ExportDefaultDeclaration') {
      const value = statement.get('declaration') as Path;
      const name = declaration.name ?? declaration.id?.name ?? 'default';
      if (!declaration.name) this.values.set(name, value);
      this.exports.set('default', name);
    } else if (type === 'ExportNamedDeclaration') {
      for (const name of this.declare(statement.get('declaration') as Path))
        this.exports.set(name, name);
      for (const { local, exported } of specifiers) {
        const name = local ? nameOf(local) : '*';
        this.exports.set(nameOf(exported), source ? { specifier, name } : name);
      }
    } else {
      this.declare(statement);
    }
  }

  private declare(path: Path): string[] {
    const { node } = path;
    if (node?.type === 'VariableDeclaration') {
      return (path.get('declarations') as Path[]).flatMap((each) => {
        const { id, init } = each.node;
        if (id.name && init) this.values.set(id.name, each.get('init') as Path);
        return Object.keys(each.getBindingIdentifiers());
      });
    }
    if (!node?.id?.name) return [];
    if (TYPE_DECLARATIONS.includes(node.type)) this.types.set(node.id.name, node);
    else this.values.set(node.id.name, path);
    return [node.id.name];
  }
}
