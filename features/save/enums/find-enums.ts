/** Finds the enums that a part of an arg may have as its type, from the syntax alone. */
import { dirname } from 'node:path';
import type { ESTree } from 'vite';
import { findAlias } from '../../../server/docgen/find-alias.ts';
import { SourceGraph } from '../../../server/source/source-graph.ts';
import { readModule, type SourceModule } from '../../../server/source/source-module.ts';
import { type Node, nameOf, toNames } from '../../../server/source/syntax.ts';
import { SCRIPT } from '../../../server/system/find-script.ts';
import type { DraftOptions } from '../code/draft.ts';

export interface FoundEnum {
  module: SourceModule;
  node: ESTree.TSEnumDeclaration;
}

/** For each kind of node, the fields that lead on to the type of a value, or of a component's props. */
const ONWARD: Record<string, string[]> = {
  TSTypeAnnotation: ['typeAnnotation'],
  TSTypeAliasDeclaration: ['typeAnnotation'],
  TSParenthesizedType: ['typeAnnotation'],
  TSUnionType: ['types'],
  TSIntersectionType: ['types'],
  TSArrayType: ['elementType'],
  TSTupleType: ['elementTypes'],
  TSInterfaceDeclaration: ['body', 'extends'],
  TSInterfaceBody: ['body'],
  TSTypeLiteral: ['members'],
  TSTypeQuery: ['exprName'],
  TSTypeParameterInstantiation: ['params'],
  TSAsExpression: ['typeAnnotation', 'expression'],
  TSSatisfiesExpression: ['typeAnnotation', 'expression'],
  ClassDeclaration: ['superTypeArguments', 'superTypeParameters'],
  CallExpression: ['typeArguments', 'typeParameters', 'arguments'],
  TaggedTemplateExpression: ['typeArguments', 'typeParameters'],
};

/** Only a type that is indexed by itself makes a path longer. */
const LONGEST_PATH = 20;

/** The two parsers name some fields differently, so they are read by name. */
const listChildren = (node: Node, ...fields: string[]): Node[] =>
  fields.flatMap((field) => Reflect.get(node, field) ?? []);

function readNames(node: Node): string[] | undefined {
  if (node.type !== 'TSQualifiedName') return toNames(node);
  const left = readNames(node.left);
  return left && [...left, node.right.name];
}

function listDeclarations({ body }: SourceModule, name: string): Node[] {
  return body
    .flatMap((each): Node[] => {
      if (each.type === 'ExportDefaultDeclaration' && name === 'default') return [each];
      return each.type.startsWith('Export') ? listChildren(each, 'declaration') : [each];
    })
    .flatMap((each): Node[] => (each.type === 'VariableDeclaration' ? each.declarations : [each]))
    .flatMap((each) => {
      if (each.type === 'ExportDefaultDeclaration') return [each.declaration];
      return listChildren(each, 'id').some((id) => nameOf(id) === name) ? [each] : [];
    });
}

const listKeys = (node: Node | undefined): string[] => {
  if (node?.type === 'TSUnionType') return node.types.flatMap(listKeys);
  return node?.type === 'TSLiteralType' ? [nameOf(node.literal)] : [];
};

/** The nodes that say more about a type, and what is left of the path there. */
function stepInto(node: Node, path: string[]): [Node[], string[]] {
  const [key, ...rest] = path;
  switch (node.type as string) {
    case 'TSPropertySignature':
    case 'TSIndexSignature': {
      const isMatch = key && listChildren(node, 'key').every((each) => nameOf(each) === key);
      return [isMatch ? listChildren(node, 'typeAnnotation') : [], rest];
    }
    case 'TSIndexedAccessType':
      return [
        listChildren(node, 'objectType'),
        [...listKeys(listChildren(node, 'indexType')[0]).slice(0, 1), ...path],
      ];
    case 'TSTypeOperator': {
      const isKeys = Reflect.get(node, 'operator') === 'keyof';
      return [isKeys ? [] : listChildren(node, 'typeAnnotation'), path];
    }
    case 'TSTypeReference':
    case 'TSInterfaceHeritage':
    case 'TSExpressionWithTypeArguments': {
      const names = listChildren(node, 'typeName', 'expression');
      const given = listChildren(node, 'typeArguments', 'typeParameters').flatMap((each) =>
        listChildren(each, 'params'),
      );
      const name = names.map(nameOf).join();
      if (name === 'Record') return [key ? given.slice(1) : [], rest];
      if (name === 'Omit' && key && listKeys(given[1]).includes(key)) return [[], path];
      // `FC`, `Partial`, `Array` and their like all have what their arguments have.
      return [[...names, ...given], path];
    }
    case 'VariableDeclarator': {
      const types = listChildren(node, 'id').flatMap((id) => listChildren(id, 'typeAnnotation'));
      return [[...types, ...listChildren(node, 'init')], path];
    }
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression': {
      const props = listChildren(node, 'params').slice(0, 1);
      const patterns = props.flatMap((each) => [each, ...listChildren(each, 'left')]);
      return [patterns.flatMap((each) => listChildren(each, 'typeAnnotation')), path];
    }
    default:
      return [listChildren(node, ...(ONWARD[node.type] ?? [])), path];
  }
}

export class EnumFinder {
  readonly graph: SourceGraph<SourceModule>;

  constructor({ vite, resolve }: DraftOptions) {
    const modules = new Map<string, Promise<SourceModule | undefined>>();
    this.graph = new SourceGraph<SourceModule>({
      async open(from, specifier) {
        const file = await resolve(dirname(from.path), specifier);
        if (!file || !SCRIPT.test(file)) return undefined;
        const module = modules.get(file) ?? readModule(vite, file).catch(() => undefined);
        modules.set(file, module);
        return module;
      },
      // An alias with no members may have a type of its own.
      findAlias: (module, name, members) =>
        members.length ? findAlias(module, name, members) : undefined,
    });
  }

  /**
   * @param starts Types, components or members of an enum.
   * @param path The keys from there to the value. A list counts as its items.
   */
  async find(module: SourceModule, starts: Node[], path: string[]): Promise<FoundEnum[]> {
    const found: FoundEnum[] = [];
    const seen = new Map<Node, Set<string>>();
    const visit = async (module: SourceModule, nodes: Node[], path: string[]): Promise<void> => {
      for (const node of nodes) {
        const paths = seen.get(node) ?? new Set();
        if (paths.has(path.join()) || path.length > LONGEST_PATH) continue;
        seen.set(node, paths.add(path.join()));
        const names = readNames(node);
        const target = names && (await this.graph.locate(module, names));
        if (target?.module)
          await visit(target.module, listDeclarations(target.module, target.name), path);
        else if (node.type !== 'TSEnumDeclaration') await visit(module, ...stepInto(node, path));
        else if (!path.length && !node.declare && !module.path.endsWith('.d.ts'))
          found.push({ module, node });
      }
    };
    await visit(module, starts, path);
    return found;
  }
}
