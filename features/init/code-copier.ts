import { dirname } from 'node:path';
import type { NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';
import MagicString from 'magic-string';
import type { SourceFile } from '../../server/source/source-file.ts';
import type { SourceTree } from '../../server/source/source-tree.ts';
import { getRange } from '../../server/source/syntax.ts';
import { listNames } from './app/list-names.ts';
import type { ImportList } from './import-list.ts';

/** The code needs a prop or an argument, which only the running app has. */
export class NeedsRuntime extends Error {}

/** A component's statements that some copied code needs, by their place in the file. */
export type Locals = Map<number, string>;

const findStatement = (path: NodePath) => path.find((each) => each.isStatement()) as NodePath;

const isTypeImport = (node: Node | undefined) =>
  (node?.type === 'ImportSpecifier' || node?.type === 'ImportDeclaration') &&
  node.importKind === 'type';

/** Carries code from the app's files to a new one, with all that it refers to. */
export class CodeCopier {
  /** The top-level declarations that had to be copied, each after those that it needs. */
  readonly declarations: string[] = [];
  private readonly tree: SourceTree;
  private readonly imports: ImportList;
  /** To import from this would start the app. */
  private readonly entry: SourceFile | undefined;
  private readonly copied = new Set<object>();

  constructor(tree: SourceTree, imports: ImportList, entry: SourceFile | undefined) {
    this.tree = tree;
    this.imports = imports;
    this.entry = entry;
  }

  /** The text of `path`, under the names that its variables have in the new file. */
  async copy(file: SourceFile, path: NodePath, locals: Locals): Promise<string> {
    const { start, end } = getRange(path.node);
    const text = new MagicString(file.code);
    for (const each of listNames(path)) {
      const { name } = each.node;
      const binding = each.scope.getBinding(name);
      const isTopLevel = binding ? binding.scope.path.isProgram() : file.types.has(name);
      const declaredAt = binding?.identifier.start ?? start;
      if (isTopLevel) {
        const next = await this.provide(file, name);
        const key =
          each.parent.type === 'ObjectProperty' && each.parent.shorthand ? `${name}: ` : '';
        const range = getRange(each.node);
        if (next !== name) text.update(range.start, range.end, key + next);
      } else if (binding && (declaredAt < start || declaredAt >= end)) {
        const statement = findStatement(binding.path);
        // A component cannot wait for a value, as the function that starts an app can.
        const isAwaited =
          binding.path.getFunctionParent()?.node.async &&
          /\bawait\b/.test(file.print(statement.node));
        if (binding.kind === 'param' || isAwaited) throw new NeedsRuntime(name);
        const place = getRange(statement.node).start;
        if (locals.has(place)) continue;
        locals.set(place, '');
        locals.set(place, await this.copy(file, statement, locals));
      }
    }
    return text.slice(start, end);
  }

  /** Makes a top-level name of a file known in the new one, and returns its name there. */
  private async provide(file: SourceFile, name: string): Promise<string> {
    const link = file.imports.get(name);
    const binding = file.program.scope.getBinding(name)?.path;
    if (link) {
      const source =
        (await this.tree.resolve(dirname(file.path), link.specifier)) ?? link.specifier;
      const isType = [binding?.node, binding?.parent].some(isTypeImport);
      return this.imports.add(source, link.name, name, isType);
    }
    const [exported] = [...file.exports].find(([, local]) => local === name) ?? [];
    if (exported && file !== this.entry)
      return this.imports.add(
        file.path,
        exported,
        name,
        !file.values.has(name) && file.types.has(name),
      );

    const claimed = this.imports.claim(`${file.path}\nown ${name}`, name).name;
    const body = file.program.get('body');
    const statement = binding
      ? findStatement(binding)
      : body.find(({ node }) => node === file.types.get(name));
    if (statement && !this.copied.has(statement.node)) {
      this.copied.add(statement.node);
      this.declarations.push(await this.copy(file, statement, new Map()));
    }
    return claimed;
  }
}
