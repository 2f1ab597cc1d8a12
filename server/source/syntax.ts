import type { Node as BabelNode } from '@babel/types';
import type { ESTree } from 'vite';

/** A node of an ESTree, with TypeScript's and JSX's kinds. */
export type Node = ESTree.Node;

/** A node of either tree: ESTree, or Babel's own, which is the one with scopes. */
export type AnyNode = Node | BabelNode;

export type FunctionNode = ESTree.Function | ESTree.ArrowFunctionExpression;

const WRAPPERS = /^TS((As|Satisfies|NonNull|Instantiation)Expression|TypeAssertion)$/;

/** Whether a node only says something about the type of its `expression`. */
export const isTypeWrapper = ({ type }: { type: string }): boolean => WRAPPERS.test(type);

/** The expression inside any `as`, `satisfies` and `!`. */
export const unwrap = (node: Node): Node =>
  isTypeWrapper(node) && 'expression' in node && typeof node.expression === 'object'
    ? unwrap(node.expression)
    : node;

export const isFunction = (node: Node | undefined): node is FunctionNode =>
  node?.type === 'ArrowFunctionExpression' ||
  node?.type === 'FunctionExpression' ||
  node?.type === 'FunctionDeclaration';

/** The name that an identifier or a string stands for as a key, or as an export. */
export const nameOf = (node: { type: string; name?: unknown; value?: unknown }): string =>
  String(node.name ?? node.value);

/** The name of an identifier. Any other kind of node has none. */
export const toName = (node: AnyNode | null | undefined): string | undefined =>
  node?.type === 'Identifier' ? node.name : undefined;

/** The names in `Menu.Item`. Any other kind of expression has none. */
export function toNames(start: Node | undefined): string[] | undefined {
  const node = start && unwrap(start);
  if (node?.type === 'Identifier') return [node.name];
  if (node?.type !== 'MemberExpression') return undefined;
  const isPlain = !node.computed || node.property.type === 'Literal';
  const names = isPlain ? toNames(node.object) : undefined;
  return names && [...names, nameOf(node.property)];
}

/** The declaration after `export`. Any other statement stays as it is. */
export const withoutExport = (statement: Node): Node =>
  (statement.type === 'ExportNamedDeclaration' && statement.declaration) || statement;

/** Where a node is in its file. Babel's types leave that open, for nodes that no parser made. */
export const getRange = ({ start, end }: AnyNode) => ({ start: start ?? 0, end: end ?? 0 });
