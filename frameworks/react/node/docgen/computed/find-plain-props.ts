import type { ESTree } from 'vite';
import type { PlainProps } from '../../../../../server/docgen/computed/batch.ts';
import { listDeclared } from '../../../../../server/source/list-declared.ts';
import type { Definition } from '../../../../../server/source/source-graph.ts';
import type { SourceModule } from '../../../../../server/source/source-module.ts';
import {
  type FunctionNode,
  isFunction,
  type Node,
  toName,
} from '../../../../../server/source/syntax.ts';

// react-docgen reads a plain component as TypeScript does. Whatever is not known to be plain is not.

const KEYWORDS = ['TSStringKeyword', 'TSNumberKeyword', 'TSBooleanKeyword'];

/** react-docgen takes a comment only if it has a space after its start. */
const TIGHT_COMMENT = /\/\*\*\S/;

/** The one statement of the top level that declares a name. Overloads and merged types have more. */
function findDeclaration({ body }: SourceModule, name: string | undefined): Node | undefined {
  const [only, second] = body.flatMap((statement) => {
    const node = ('declaration' in statement && statement.declaration) || statement;
    const isDefault = name === 'default' && statement.type === 'ExportDefaultDeclaration';
    return isDefault || listDeclared(node).includes(name ?? '') ? node : [];
  });
  return second ? undefined : only;
}

function findFunction(module: SourceModule, name: string): FunctionNode | undefined {
  const node = findDeclaration(module, name);
  if (node?.type !== 'VariableDeclaration') return isFunction(node) ? node : undefined;
  const { id, init } = node.declarations.find((each) => toName(each.id) === name) ?? {};
  return init && !id?.typeAnnotation && isFunction(init) ? init : undefined;
}

/** What a type's name stands for, if the file declares it with no parameters. Any other type is itself. */
function follow(module: SourceModule, type: Node | undefined): Node | undefined {
  if (type?.type !== 'TSTypeReference') return type;
  const node = findDeclaration(module, toName(type.typeName));
  if (node?.type === 'TSTypeAliasDeclaration' && !node.typeParameters) return node.typeAnnotation;
  return node?.type === 'TSInterfaceDeclaration' && !node.typeParameters ? node : undefined;
}

const isSimpleValue = (node: Node) =>
  node.type === 'Literal' && ['string', 'number', 'boolean'].includes(typeof node.value);

function isListOfOptions(type: Node | undefined): boolean {
  if (type?.type !== 'TSUnionType') return false;
  const values = type.types.map((each) =>
    each.type === 'TSLiteralType' && each.literal.type === 'Literal' ? each.literal.value : null,
  );
  const isOption = (value: unknown) => typeof value === 'string' || typeof value === 'number';
  return values.every(isOption) && new Set(values).size === values.length;
}

function isReactNode({ table }: SourceModule, type: Node): boolean {
  if (type.type !== 'TSTypeReference' || toName(type.typeName) !== 'ReactNode') return false;
  const link = table.imports.get('ReactNode');
  return link?.specifier === 'react' && link.name === 'ReactNode';
}

function isPlainMember(module: SourceModule, member: ESTree.TSSignature): boolean {
  if (member.type !== 'TSPropertySignature' || member.computed) return false;
  const type = member.typeAnnotation?.typeAnnotation;
  if (!type) return false;
  return (
    KEYWORDS.includes((type.type === 'TSArrayType' ? type.elementType : type).type) ||
    type.type === 'TSFunctionType' ||
    isListOfOptions(follow(module, type)) ||
    isReactNode(module, type)
  );
}

const listDefaults = (pattern: Node): Node[] =>
  pattern.type === 'ObjectPattern'
    ? pattern.properties.flatMap((each) =>
        each.type === 'Property' && each.value.type === 'AssignmentPattern' ? each.value.right : [],
      )
    : [];

/** react-docgen gives a constant's name for its value, and finds no default in a function's body. */
function hasPlainDefaults(props: Node, { body }: FunctionNode): boolean {
  if (props.type === 'ObjectPattern') return listDefaults(props).every(isSimpleValue);
  return !(body?.type === 'BlockStatement' ? body.body : []).some(
    (each) =>
      each.type === 'VariableDeclaration' &&
      each.declarations.some(({ id }) => listDefaults(id).length),
  );
}

/** There are none unless the component is a function whose file spells out each of its props. */
export function findPlainProps(
  module: SourceModule,
  { name, members }: Definition,
): PlainProps | undefined {
  const component = members.length ? undefined : findFunction(module, name);
  if (!component || component.typeParameters || TIGHT_COMMENT.test(module.code)) return undefined;
  const [props] = component.params;
  if (!props) return {};
  if (props.type !== 'ObjectPattern' && props.type !== 'Identifier') return undefined;
  if (props.optional || toName(props) === 'this') return undefined;
  if (!hasPlainDefaults(props, component)) return undefined;

  const type = follow(
    module,
    (props.typeAnnotation as ESTree.TSTypeAnnotation | null)?.typeAnnotation,
  );
  const arePlain = (all: ESTree.TSSignature[]) => all.every((each) => isPlainMember(module, each));
  if (type?.type === 'TSTypeLiteral') return arePlain(type.members) ? {} : undefined;
  if (type?.type !== 'TSInterfaceDeclaration' || type.extends?.length || !arePlain(type.body.body))
    return undefined;
  const isExported = [...module.table.exports.values()].some(
    ({ target }) => target === type.id.name,
  );
  return isExported ? { openInterface: type.id.name } : {};
}
