import type { Node } from '../../../server/source/loose-syntax.ts';
import type { Path, SourceFile } from '../../../server/source/source-file.ts';
import { listResults } from './follow-value.ts';

/** An element's name as it is written, such as `Theme.Provider`. A fragment has none. */
export const nameElement = (file: SourceFile, { node }: Path): string =>
  node.openingElement ? file.print(node.openingElement.name) : '';

/** Every element in some code, the outer ones first. */
export function listElements(code: Path): Path[] {
  const found: Path[] = [];
  code.traverse({ JSXElement: (element) => void found.push(element) });
  return found;
}

export const listAttributes = (element: Path): Path[] =>
  element.node.openingElement ? (element.get('openingElement.attributes') as Path[]) : [];

export const findAttribute = (element: Path, name: string): Path | undefined =>
  listAttributes(element).find(({ node }) => node.name?.name === name);

/** What is between an attribute's braces, or else its string. */
export function findAttributeValue(element: Path, name: string): Path | undefined {
  const value = findAttribute(element, name)?.get('value') as Path | undefined;
  if (!value?.node) return undefined;
  return value.node.expression ? (value.get('expression') as Path) : value;
}

const isRoutes = (node: Node | undefined) => node?.callee?.name === 'useRoutes';

const isChildren = (node: Node) => (node.property ?? node).name === 'children';

/** The outermost elements in an expression, and each `children` or `useRoutes(…)` beside them. */
export function listContent(path: Path): Path[] {
  const { node } = path;
  if (/^JSX(Element|Fragment)$/.test(node.type) || isChildren(node) || isRoutes(node))
    return [path];
  const bound = node.type === 'Identifier' ? path.scope.getBinding(node.name)?.path : undefined;
  const init = bound?.isVariableDeclarator() ? (bound.get('init') as Path) : undefined;
  if (init?.node && (init.isJSX() || isRoutes(init.node))) return [init];
  const fields: Record<string, string[]> = {
    JSXExpressionContainer: ['expression'],
    JSXAttribute: ['value'],
    ConditionalExpression: ['consequent', 'alternate'],
    LogicalExpression: ['right'],
    ArrowFunctionExpression: ['body'],
  };
  return (fields[node.type] ?? [])
    .map((field) => path.get(field) as Path)
    .filter((each) => each.node)
    .flatMap(listContent);
}

export const listChildren = (element: Path): Path[] =>
  (element.get('children') as Path[]).flatMap(listContent);

/** What a component's function or class may return. */
export function listReturned(component: Path): Path[] {
  const isClass = /Class/.test(component.node.type);
  const own = isClass
    ? (component.get('body.body') as Path[]).find(({ node }) => node.key?.name === 'render')
    : component;
  return own ? listResults(own).flatMap(listContent) : [];
}
