import type { NodePath } from '@babel/traverse';
import type { JSXElement, JSXFragment, Node } from '@babel/types';
import type { SourceFile } from '../../../server/source/source-file.ts';
import { listResults } from './follow-value.ts';
import { isAccess, isCall, listPresent, readName } from './nodes.ts';

/** An element or a fragment. */
export const isMarkup = (node: Node): node is JSXElement | JSXFragment =>
  node.type === 'JSXElement' || node.type === 'JSXFragment';

/** The name in an element's opening tag. */
export const getTag = (element: NodePath<JSXElement>): NodePath =>
  element.get('openingElement').get('name');

/** An element's name as it is written, such as `Theme.Provider`. A fragment has none. */
export const nameElement = (file: SourceFile, { node }: NodePath): string =>
  node.type === 'JSXElement' ? file.print(node.openingElement.name) : '';

/** Every element in some code, the outer ones first. */
export function listElements(code: NodePath): NodePath<JSXElement>[] {
  const found: NodePath<JSXElement>[] = [];
  code.traverse({ JSXElement: (element) => void found.push(element) });
  return found;
}

export const listAttributes = (element: NodePath<JSXElement>): NodePath[] =>
  element.get('openingElement').get('attributes');

/** A spread has none, and neither has an attribute with a namespace. */
export const nameAttribute = ({ node }: NodePath): string | undefined =>
  node.type === 'JSXAttribute' ? readName(node.name) : undefined;

export const findAttribute = (element: NodePath<JSXElement>, name: string): NodePath | undefined =>
  listAttributes(element).find((each) => nameAttribute(each) === name);

/** What is between an attribute's braces, or else its string. */
export function findAttributeValue(
  element: NodePath<JSXElement>,
  name: string,
): NodePath | undefined {
  const attribute = findAttribute(element, name);
  const [value] = attribute?.isJSXAttribute() ? listPresent([attribute.get('value')]) : [];
  return value?.isJSXExpressionContainer() ? value.get('expression') : value;
}

const isRoutes = (node: Node) => isCall(node) && readName(node.callee) === 'useRoutes';

/** `children`, or such as `props.children`. */
export const isChildren = (node: Node | undefined): boolean =>
  readName(isAccess(node) ? node.property : node) === 'children';

/** The parts of an expression that it may show. */
function listBranches(path: NodePath): NodePath[] {
  if (path.isJSXExpressionContainer()) return [path.get('expression')];
  if (path.isJSXAttribute()) return listPresent([path.get('value')]);
  if (path.isConditionalExpression()) return [path.get('consequent'), path.get('alternate')];
  if (path.isLogicalExpression()) return [path.get('right')];
  return path.isArrowFunctionExpression() ? [path.get('body')] : [];
}

/** The outermost elements in an expression, and each `children` or `useRoutes(…)` beside them. */
export function listContent(path: NodePath): NodePath[] {
  const { node } = path;
  if (isMarkup(node) || isChildren(node) || isRoutes(node)) return [path];
  const bound = node.type === 'Identifier' ? path.scope.getBinding(node.name)?.path : undefined;
  const [init] = bound?.isVariableDeclarator() ? listPresent([bound.get('init')]) : [];
  if (init && (init.isJSX() || isRoutes(init.node))) return [init];
  return listBranches(path).flatMap(listContent);
}

export const listChildren = (element: NodePath<JSXElement | JSXFragment>): NodePath[] =>
  element.get('children').flatMap(listContent);

const isRender = ({ node }: NodePath) =>
  node.type === 'ClassMethod' && readName(node.key) === 'render';

/** What a component's function or class may return. */
export function listReturned(component: NodePath): NodePath[] {
  const own = component.isClass() ? component.get('body').get('body').find(isRender) : component;
  return own?.isFunction() ? listResults(own).flatMap(listContent) : [];
}
