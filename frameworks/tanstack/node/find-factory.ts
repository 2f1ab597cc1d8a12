import { readFile } from 'node:fs/promises';
import { type Path, parseProgram } from '../../../server/source/parse-program.ts';

/** Gives the project's file that an import names, if it names one. */
export type ResolveFile = (source: string, importer: string) => Promise<string | undefined>;

const TANSTACK = /^(@tanstack\/|@storybook\/tanstack-react\/|previewkit\/tanstack\/)/;

const getName = (node: { name?: string; value?: string }) => node.name ?? node.value ?? '';

/**
 * Finds the function of TanStack's that an expression starts from: `createServerFn` for
 * `createServerFn().middleware([])`, and for a variable or an import that holds such a builder.
 */
export class FactoryFinder {
  private readonly resolve: ResolveFile;

  constructor(resolve: ResolveFile) {
    this.resolve = resolve;
  }

  async find(path: Path, file: string, seen = new Set<unknown>()): Promise<string | undefined> {
    const { node } = path;
    if (!node || seen.has(node)) return undefined;
    seen.add(node);
    const follow = (key: string) => this.find(path.get(key) as Path, file, seen);
    if (node.type === 'CallExpression') return follow('callee');
    if (node.type === 'VariableDeclarator') return follow('init');
    if (node.type === 'ArrowFunctionExpression') return follow('body');
    // `as`, `satisfies`, `!` and type arguments.
    if (node.type.startsWith('TS') && node.expression) return follow('expression');
    if (node.type === 'ImportSpecifier' || node.type === 'ImportDefaultSpecifier')
      return this.findImport(path, getName(node.imported ?? { name: 'default' }), file, seen);
    const name = node.type === 'MemberExpression' ? node.object.name : node.name;
    const declared: Path | undefined = name && path.scope.getBinding(name)?.path;
    if (node.type !== 'MemberExpression') return declared && this.find(declared, file, seen);
    return declared?.type === 'ImportNamespaceSpecifier'
      ? this.findImport(declared, getName(node.property), file, seen)
      : follow('object');
  }

  private findImport(specifier: Path, name: string, file: string, seen: Set<unknown>) {
    return this.findExport((specifier.parentPath as Path).node.source.value, name, file, seen);
  }

  private async findExport(
    source: string,
    name: string,
    importer: string,
    seen: Set<unknown>,
  ): Promise<string | undefined> {
    if (TANSTACK.test(source)) return name;
    const file = await this.resolve(source, importer);
    if (!file || seen.has(`${file}#${name}`)) return undefined;
    seen.add(`${file}#${name}`);
    const program = parseProgram(file, await readFile(file, 'utf8').catch(() => ''));
    for (const statement of (program?.get('body') ?? []) as Path[]) {
      const factory = await this.findInStatement(statement, name, file, seen);
      if (factory) return factory;
    }
    return undefined;
  }

  private async findInStatement(statement: Path, name: string, file: string, seen: Set<unknown>) {
    const { type, source, specifiers, declaration } = statement.node;
    if (type === 'ExportAllDeclaration') return this.findExport(source.value, name, file, seen);
    if (type === 'ExportDefaultDeclaration' && name === 'default')
      return this.find(statement.get('declaration') as Path, file, seen);
    if (type !== 'ExportNamedDeclaration') return undefined;
    const { local } =
      specifiers.find((each: Path['node']) => getName(each.exported) === name) ?? {};
    if (source) return local && this.findExport(source.value, getName(local), file, seen);
    const isDeclared = declaration && name in statement.getOuterBindingIdentifiers();
    const declared = statement.scope.getBinding(isDeclared ? name : local?.name)?.path;
    return declared && this.find(declared, file, seen);
  }
}
