import type { Node } from '../indexer/parse-module.ts';
import type { Path, SourceFile } from './source-file.ts';

/** An element's name as it is written, such as `Theme.Provider`. A fragment has none. */
export const nameElement = (file: SourceFile, { node }: Path): string =>
  node.openingElement ? file.print(node.openingElement.name) : '';

export const listAttributes = (element: Path): Path[] =>
  element.node.openingElement ? (element.get('openingElement.attributes') as Path[]) : [];

export const findAttribute = (element: Path, name: string): Path | undefined =>
  listAttributes(element).find(({ node }) => node.name?.name === name);

const isChildren = (node: Node) => (node.property ?? node).name === 'children';

/** The outermost elements in an expression, and each use of `children` beside them. */
export function listContent(path: Path): Path[] {
  const { node } = path;
  if (node.type === 'JSXElement' || node.type === 'JSXFragment' || isChildren(node)) return [path];
  const bound = node.type === 'Identifier' ? path.scope.getBinding(node.name)?.path : undefined;
  if (bound?.isVariableDeclarator() && bound.get('init').isJSX()) return [bound.get('init')];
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
  const body = own?.get('body') as Path | undefined;
  if (body?.node.type !== 'BlockStatement') return body ? listContent(body) : [];
  const found: Path[] = [];
  body.traverse({
    Function: (inner) => inner.skip(),
    ReturnStatement(statement) {
      if (statement.node.argument) found.push(...listContent(statement.get('argument') as Path));
    },
  });
  return found;
}
