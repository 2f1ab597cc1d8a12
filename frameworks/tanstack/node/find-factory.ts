import type { NodePath } from '@babel/traverse';
import type { Link } from '../../../server/source/module-table.ts';
import { parseWithScopes, type ScopedModule } from '../../../server/source/parse-with-scopes.ts';
import { readSource } from '../../../server/source/read-source.ts';
import { SourceGraph } from '../../../server/source/source-graph.ts';
import { isTypeWrapper, nameOf, toName } from '../../../server/source/syntax.ts';
import { isFile } from '../../../server/system/find-script.ts';

/** Gives the project's file that an import names, if it names one. */
export type ResolveFile = (source: string, importer: string) => Promise<string | undefined>;

type Found = Promise<string | undefined>;

const isTanStack = (specifier: string) =>
  /^(@tanstack\/|@storybook\/tanstack-react\/|previewkit\/tanstack\/)/.test(specifier);

/** The part of an expression or a declarator that a chain of calls starts from. */
function stepInward(path: NodePath): NodePath | undefined {
  if (path.isCallExpression()) return path.get('callee');
  if (path.isMemberExpression()) return path.get('object');
  if (path.isArrowFunctionExpression()) return path.get('body');
  if (path.isIdentifier()) return path.scope.getBinding(path.node.name)?.path;
  if (path.isVariableDeclarator()) {
    const init = path.get('init');
    return init.isExpression() ? init : undefined;
  }
  return isTypeWrapper(path.node) ? (path.get('expression') as NodePath) : undefined;
}

/** The import that a node is, or that it names as `start.createServerFn` does. */
function findLink(path: NodePath, { table }: ScopedModule): Link | undefined {
  const { node, scope } = path;
  if (node.type === 'ImportSpecifier' || node.type === 'ImportDefaultSpecifier')
    return table.imports.get(node.local.name);
  if (node.type !== 'MemberExpression') return undefined;
  const owner = toName(node.object) ?? '';
  const isNamespace = scope.getBinding(owner)?.path.isImportNamespaceSpecifier();
  const link = isNamespace ? table.imports.get(owner) : undefined;
  return link && { ...link, name: nameOf(node.property) };
}

function findDeclaration({ program }: ScopedModule, name: string): NodePath | undefined {
  if (name !== 'default') return program.scope.getBinding(name)?.path;
  const statement = program.get('body').find((each) => each.isExportDefaultDeclaration());
  return statement?.get('declaration');
}

/**
 * Finds the function of TanStack's that an expression starts from: `createServerFn` for
 * `createServerFn().middleware([])`, and for a variable or an import that holds such a builder.
 */
export class FactoryFinder {
  private readonly graph: SourceGraph<ScopedModule>;
  private readonly modules = new Map<string, ScopedModule | undefined>();

  constructor(resolve: ResolveFile) {
    this.graph = new SourceGraph<ScopedModule>({
      open: async (from, specifier) => {
        const file = isTanStack(specifier) ? undefined : await resolve(specifier, from.path);
        return file && isFile(file) ? this.open(file) : undefined;
      },
      trustsStar: isTanStack,
    });
  }

  async find(path: NodePath | undefined, module: ScopedModule, seen = new Set<object>()): Found {
    if (!path || seen.has(path.node)) return undefined;
    seen.add(path.node);
    const link = findLink(path, module);
    if (!link) return this.find(stepInward(path), module, seen);
    const found = await this.graph.follow(module, link);
    if (!found) return undefined;
    if (found.link) return isTanStack(found.link.specifier) ? found.link.name : undefined;
    return this.find(findDeclaration(found.module, found.name), found.module, seen);
  }

  private open(file: string): ScopedModule | undefined {
    if (!this.modules.has(file)) this.modules.set(file, parseWithScopes(file, readSource(file)));
    return this.modules.get(file);
  }
}
