import { listDeclared } from './list-declared.ts';
import { type AnyNode, getRange, nameOf, toName } from './syntax.ts';

/** An export of another module. `*` stands for all of them. */
export interface Link {
  specifier: string;
  name: string;
}

interface Place {
  start: number;
  end: number;
}

/** A statement that names another module. */
export interface Request extends Place {
  specifier: string;
  /** An `effect` is an import without names, as of CSS. A `star` is an `export *` without `as`. */
  kind: 'names' | 'effect' | 'star';
  /** Whether it is an `import type` or an `export type`, which loads nothing. */
  isType: boolean;
}

export interface Export extends Place {
  /** A local name, or the export of another module. A default without a name is `default`. */
  target: string | Link;
  /** Whether it is gone by the time that the module runs. */
  isType: boolean;
  /** Whether its own statement declares it, as in `export const a`. */
  isDeclaration: boolean;
}

type NodeOf<Type> = Extract<AnyNode, { type: Type }>;

const hasTypeKeyword = (node: AnyNode) =>
  ('importKind' in node && node.importKind === 'type') ||
  ('exportKind' in node && node.exportKind === 'type');

const declaresType = ({ type }: AnyNode) =>
  type === 'TSInterfaceDeclaration' || type === 'TSTypeAliasDeclaration';

/** The names of the top level that stand for a type, and for no value as well. */
function findTypeNames(body: AnyNode[]): Set<string> {
  const types: string[] = [];
  const values = new Set<string>();
  for (const statement of body) {
    const node =
      (statement.type === 'ExportNamedDeclaration' && statement.declaration) || statement;
    if (node.type === 'ImportDeclaration') {
      for (const each of node.specifiers)
        if (hasTypeKeyword(node) || hasTypeKeyword(each)) types.push(each.local.name);
    } else if (declaresType(node)) {
      types.push(...listDeclared(node));
    } else {
      for (const name of listDeclared(node)) values.add(name);
    }
  }
  return new Set(types.filter((name) => !values.has(name)));
}

/** What a module imports and exports, in the order written. It reads the tree of either parser. */
export class ModuleTable {
  /** By local name, types too. */
  readonly imports = new Map<string, Link>();
  /** By exported name. Where a value and a type share a name, this is the value. */
  readonly exports = new Map<string, Export>();
  readonly requests: Request[] = [];
  /** Whether it has any `import` or `export` statement, which CommonJS does not. */
  readonly hasModuleSyntax: boolean;
  private readonly typeNames: Set<string>;

  constructor(body: AnyNode[]) {
    this.hasModuleSyntax = body.some(({ type }) => /^(Import|Export)/.test(type));
    this.typeNames = findTypeNames(body);
    for (const node of body) {
      if (node.type === 'ImportDeclaration') this.readImport(node);
      else if (node.type === 'ExportAllDeclaration') this.readExportAll(node);
      else if (node.type === 'ExportDefaultDeclaration') this.readDefault(node.declaration);
      else if (node.type === 'ExportNamedDeclaration') this.readNamed(node);
    }
  }

  /** The specifiers of the modules that it loads, or of those that it loads in one way. */
  listLoaded(kind?: Request['kind']): string[] {
    return this.requests
      .filter((each) => !each.isType && (!kind || each.kind === kind))
      .map(({ specifier }) => specifier);
  }

  /** The names of its own exports that exist when it runs. Those of an `export *` are not among them. */
  listExportedValues(): string[] {
    return [...this.exports].flatMap(([name, { isType }]) => (isType ? [] : name));
  }

  private addRequest(node: AnyNode, specifier: string, kind: Request['kind']): void {
    this.requests.push({ specifier, kind, isType: hasTypeKeyword(node), ...getRange(node) });
  }

  private addExport(
    name: string,
    target: Export['target'],
    node: AnyNode,
    { isType = false, isDeclaration = false },
  ): void {
    if (isType && this.exports.has(name)) return;
    // A value takes its own place in the order, and not that of a type with its name.
    if (this.exports.get(name)?.isType) this.exports.delete(name);
    this.exports.set(name, { target, isType, isDeclaration, ...getRange(node) });
  }

  private readImport(node: NodeOf<'ImportDeclaration'>): void {
    const specifier = node.source.value;
    this.addRequest(node, specifier, node.specifiers.length ? 'names' : 'effect');
    for (const each of node.specifiers) {
      const whole = each.type === 'ImportDefaultSpecifier' ? 'default' : '*';
      const name = each.type === 'ImportSpecifier' ? nameOf(each.imported) : whole;
      this.imports.set(each.local.name, { specifier, name });
    }
  }

  private readExportAll(node: NodeOf<'ExportAllDeclaration'>): void {
    const specifier = node.source.value;
    const exported = 'exported' in node && node.exported;
    this.addRequest(node, specifier, exported ? 'names' : 'star');
    const isType = hasTypeKeyword(node);
    if (exported) this.addExport(nameOf(exported), { specifier, name: '*' }, exported, { isType });
  }

  private readDefault(node: AnyNode): void {
    const isDeclaration = node.type.endsWith('Declaration');
    const local = (isDeclaration ? listDeclared(node)[0] : toName(node)) ?? 'default';
    const isType = declaresType(node) || this.typeNames.has(local);
    this.addExport('default', local, node, { isType, isDeclaration });
  }

  private readNamed(node: NodeOf<'ExportNamedDeclaration'>): void {
    const specifier = node.source?.value;
    if (specifier !== undefined) this.addRequest(node, specifier, 'names');
    for (const name of listDeclared(node.declaration))
      this.addExport(name, name, node, { isType: hasTypeKeyword(node), isDeclaration: true });
    for (const each of node.specifiers) {
      // Babel's own tree has `export * as name` here.
      const name = each.type === 'ExportSpecifier' ? nameOf(each.local) : '*';
      const isLocal = specifier === undefined;
      const isType =
        hasTypeKeyword(node) || hasTypeKeyword(each) || (isLocal && this.typeNames.has(name));
      this.addExport(nameOf(each.exported), isLocal ? name : { specifier, name }, each, { isType });
    }
  }
}
