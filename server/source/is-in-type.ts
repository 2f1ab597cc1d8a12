import type { NodePath } from '@babel/traverse';

/** Whether a use of a name is part of a type, and so gone once the file is compiled. */
export const isInType = (path: NodePath): boolean =>
  !!path.findParent((each) => each.isTSType() || each.isTSInterfaceDeclaration());
