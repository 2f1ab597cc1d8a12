import type { Binding, NodePath } from '@babel/traverse';
import { isInType } from '../../../server/source/is-in-type.ts';
import { type Cut, isWithin, toCut } from './find-server-code.ts';

/** Where a name's value is read or written. A type is gone before the code runs. */
const listUses = (binding: Binding): NodePath[] =>
  [...binding.referencePaths, ...binding.constantViolations].filter((use) => !isInType(use));

/** The declarations at a module's top level that only the code in `cuts` leads to. */
function findUnused(program: NodePath, cuts: Cut[]): Set<NodePath> {
  // One declaration can make several names, as `const { a, b } = c` does.
  const uses = new Map<NodePath, NodePath[]>();
  for (const binding of Object.values(program.scope.bindings))
    uses.set(binding.path, [...(uses.get(binding.path) ?? []), ...listUses(binding)]);
  const unused = new Set<NodePath>();
  const isGone = ({ node }: NodePath) =>
    [...cuts, ...[...unused].map((each) => toCut(each.node))].some((cut) =>
      isWithin(toCut(node), cut),
    );
  const repeat = (step: (declaration: NodePath, itsUses: NodePath[]) => unknown) => {
    for (let size = -1; size !== unused.size; ) {
      size = unused.size;
      for (const [declaration, itsUses] of uses) step(declaration, itsUses);
    }
  };
  // First all that the server code leads to, and then back each that other code uses too.
  // Babel counts `export` as a use.
  repeat((declaration, itsUses) => itsUses.some(isGone) && unused.add(declaration));
  repeat((declaration, itsUses) => itsUses.every(isGone) || unused.delete(declaration));
  return unused;
}

function cutDeclaration(declaration: NodePath, unused: Set<NodePath>, code: string): Cut {
  const listKept = (parts: NodePath[]) => parts.filter((each) => !unused.has(each));
  const join = (parts: NodePath[]) =>
    parts
      .map(({ node }) => toCut(node))
      .map(({ start, end }) => code.slice(start, end))
      .join(', ');
  const statement = declaration.parentPath;
  if (statement?.isVariableDeclaration()) {
    const kept = listKept(statement.get('declarations'));
    return toCut(statement.node, kept.length ? `${statement.node.kind} ${join(kept)};` : ';');
  }
  if (!statement?.isImportDeclaration()) return toCut(declaration.node, ';');
  const kept = listKept(statement.get('specifiers'));
  // An import that is left with types alone would still load its module.
  if (kept.every(({ node }) => node.type === 'ImportSpecifier' && node.importKind === 'type'))
    return toCut(statement.node, ';');
  const named = kept.filter(({ type }) => type === 'ImportSpecifier');
  const clauses = [
    join(kept.filter((each) => !named.includes(each))),
    named[0] && `{ ${join(named)} }`,
  ];
  const text = `import ${clauses.filter(Boolean).join(', ')} from `;
  return { ...toCut(statement.node, text), end: toCut(statement.node.source).start };
}

/** Cuts for the imports and declarations that nothing uses once `cuts` are made. */
export function findDeadCode(program: NodePath, cuts: Cut[], code: string): Cut[] {
  const unused = findUnused(program, cuts);
  return [...unused].map((declaration) => cutDeclaration(declaration, unused, code));
}
