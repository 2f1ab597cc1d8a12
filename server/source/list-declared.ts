import type { AnyNode } from './syntax.ts';

/** The names that a declaration or a pattern binds, such as `a` and `c` for `const { a, b: c }`. */
export function listDeclared(node: AnyNode | null | undefined): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => listDeclared(id));
    case 'ObjectPattern':
      return node.properties.flatMap(listDeclared);
    case 'ArrayPattern':
      return node.elements.flatMap(listDeclared);
    case 'Property':
    case 'ObjectProperty':
      return listDeclared(node.value);
    case 'AssignmentPattern':
      return listDeclared(node.left);
    case 'RestElement':
      return listDeclared(node.argument);
    default:
      return node && 'id' in node ? listDeclared(node.id) : [];
  }
}
