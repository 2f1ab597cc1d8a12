import { ModuleScope, nameOf } from './module-scope.ts';
import type { Node, ParsedModule } from './parse-module.ts';

/** An export of another module. `*` stands for all of them. */
export interface Link {
  specifier: string;
  name: string;
}

export function nameImport({ type, imported }: Node): string {
  if (type === 'ImportSpecifier') return nameOf(imported);
  return type === 'ImportDefaultSpecifier' ? 'default' : '*';
}

/** A module's top level, with where each of its imports and re-exports leads. */
export class SourceModule {
  readonly file: string;
  readonly parsed: ParsedModule;
  readonly scope: ModuleScope;
  /** By local name. */
  readonly imports = new Map<string, Link>();
  /** By exported name. */
  readonly reExports = new Map<string, Link>();
  /** The local name of each export that its own declaration makes. */
  readonly declared = new Map<string, string>();

  constructor(file: string, parsed: ParsedModule) {
    this.file = file;
    this.parsed = parsed;
    this.scope = new ModuleScope(parsed);
    for (const statement of parsed.body) this.read(statement);
  }

  private read(node: Node): void {
    const { type, source, specifiers = [], declaration } = node;
    const specifier = source?.value;
    if (type === 'ImportDeclaration') {
      for (const each of specifiers)
        this.imports.set(each.local.name, { specifier, name: nameImport(each) });
    } else if (type === 'ExportAllDeclaration' && node.exported) {
      this.reExports.set(nameOf(node.exported), { specifier, name: '*' });
    } else if (source) {
      for (const { local, exported } of specifiers)
        this.reExports.set(nameOf(exported), { specifier, name: nameOf(local) });
    } else if (declaration && node.exportKind !== 'type') {
      const names = (declaration.declarations ?? [declaration]).map(({ id }: Node) => id?.name);
      for (const name of names.filter(Boolean))
        this.declared.set(type === 'ExportDefaultDeclaration' ? 'default' : name, name);
    }
  }
}
