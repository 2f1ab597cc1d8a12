import type { NodePath } from '@babel/traverse';
import type { Identifier, JSXIdentifier } from '@babel/types';

type Name = NodePath<Identifier | JSXIdentifier>;

/** The variables and types that some code names or declares. */
export function listNames(path: NodePath): Name[] {
  const names: Name[] = [];
  path.traverse({
    ReferencedIdentifier: (each) => void names.push(each),
    BindingIdentifier: (each) => void names.push(each),
    TSTypeReference(each) {
      const name = each.get('typeName');
      if (name.isIdentifier()) names.push(name);
    },
  });
  return [...new Map(names.map((each) => [each.node.start, each])).values()];
}

/** Whether code uses a variable of the function that it is in. */
export const usesLocals = (path: NodePath): boolean =>
  listNames(path).some((each) => {
    const binding = each.scope.getBinding(each.node.name);
    return !!binding && !binding.scope.path.isProgram() && !binding.path.isDescendant(path);
  });
