import type { Path } from '../../../server/source/source-file.ts';

/** The variables and types that some code names or declares. */
export function listNames(path: Path): Path[] {
  const names: Path[] = [];
  path.traverse({
    ReferencedIdentifier: (each: Path) => void names.push(each),
    BindingIdentifier: (each: Path) => void names.push(each),
    TSTypeReference: (each: Path) =>
      void (each.node.typeName.name && names.push(each.get('typeName') as Path)),
  } as never);
  return [...new Map(names.map((each) => [each.node.start, each])).values()];
}

/** Whether code uses a variable of the function that it is in. */
export const usesLocals = (path: Path): boolean =>
  listNames(path).some((each) => {
    const binding = each.scope.getBinding(each.node.name);
    return !!binding && !binding.scope.path.isProgram() && !binding.path.isDescendant(path);
  });
