import type { NodePath } from '@babel/traverse';
import type {
  AssignmentExpression,
  BinaryExpression,
  CallExpression,
  JSXMemberExpression,
  LogicalExpression,
  MemberExpression,
  NewExpression,
  Node,
  ObjectMember,
  OptionalCallExpression,
  OptionalMemberExpression,
} from '@babel/types';

type MaybeNode = Node | null | undefined;

export type Call = CallExpression | OptionalCallExpression | NewExpression;
export type Access = MemberExpression | OptionalMemberExpression | JSXMemberExpression;
type Operation = AssignmentExpression | BinaryExpression | LogicalExpression;

/** `a()`, `a?.()` or `new A()`. */
export const isCall = (node: MaybeNode): node is Call =>
  node?.type === 'CallExpression' ||
  node?.type === 'OptionalCallExpression' ||
  node?.type === 'NewExpression';

/** `a.b`, `a[b]`, `a?.b`, or the name in `<a.b>`. */
export const isAccess = (node: MaybeNode): node is Access =>
  node?.type === 'MemberExpression' ||
  node?.type === 'OptionalMemberExpression' ||
  node?.type === 'JSXMemberExpression';

/** An operator between a left and a right side. */
export const isOperation = (node: MaybeNode): node is Operation =>
  node?.type === 'AssignmentExpression' ||
  node?.type === 'BinaryExpression' ||
  node?.type === 'LogicalExpression';

/** A function that is no method. */
export const isPlainFunction = (node: MaybeNode) =>
  node?.type === 'FunctionDeclaration' ||
  node?.type === 'FunctionExpression' ||
  node?.type === 'ArrowFunctionExpression';

/** A property or a method whose name is written out. */
export const isNamedMember = (node: MaybeNode): node is ObjectMember =>
  (node?.type === 'ObjectProperty' || node?.type === 'ObjectMethod') && !node.computed;

export const isComputed = (node: Access): boolean =>
  node.type !== 'JSXMemberExpression' && node.computed;

export const isOptional = (node: Call | Access): boolean =>
  (node.type === 'OptionalCallExpression' || node.type === 'OptionalMemberExpression') &&
  node.optional;

/** Narrows a path by a test of its node, as Babel's own `path.isX()` do. */
export const holds = <Kind extends Node>(
  path: NodePath,
  test: (node: Node) => node is Kind,
): path is NodePath<Kind> => test(path.node);

/** Without those that lead nowhere, such as the holes in an array. */
export const listPresent = (paths: NodePath<MaybeNode>[]): NodePath[] =>
  paths.filter((path): path is NodePath => !!path.node);

export const getCallee = (path: NodePath): NodePath | undefined =>
  holds(path, isCall) ? path.get('callee') : undefined;

/** The `a` of `a.b`. */
export const getOwner = (path: NodePath | undefined): NodePath | undefined =>
  path && holds(path, isAccess) ? path.get('object') : undefined;

/** The name of an identifier, in JSX too. */
export const readName = (node: MaybeNode): string | undefined =>
  node?.type === 'Identifier' || node?.type === 'JSXIdentifier' ? node.name : undefined;

export function readLiteral(node: MaybeNode): string | number | boolean | undefined {
  switch (node?.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
    case 'BigIntLiteral':
      return node.value;
    default:
      return undefined;
  }
}

/** The one expression that a statement, JSX's braces or a type's syntax is around. */
export function readInner(node: MaybeNode): Node | undefined {
  switch (node?.type) {
    case 'ExpressionStatement':
    case 'JSXExpressionContainer':
    case 'JSXSpreadChild':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSInstantiationExpression':
    case 'TSTypeAssertion':
    case 'TSExpressionWithTypeArguments':
      return node.expression;
    default:
      return undefined;
  }
}

/** The type after the colon of a variable, a parameter or a member. */
export function readAnnotation(node: MaybeNode): Node | undefined {
  const annotation = node && 'typeAnnotation' in node ? node.typeAnnotation : undefined;
  return annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
}

/** Without its default. */
export function readFirstParameter(node: MaybeNode): Node | undefined {
  const [first] = isPlainFunction(node) ? node.params : [];
  return first?.type === 'AssignmentPattern' ? first.left : first;
}

/** The specifier in `import('./page')`. */
export function readImported(node: Node): string | undefined {
  const [first] = isCall(node) && node.callee.type === 'Import' ? node.arguments : [];
  return first?.type === 'StringLiteral' ? first.value : undefined;
}
