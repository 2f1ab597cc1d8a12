import type { Binding } from '@babel/traverse';
import type { Path } from '../../../server/source/parse-program.ts';
import { type Cut, isWithin } from './find-server-code.ts';

/** Where a name's value is read or written. A type is gone before the code runs. */
const listUses = (binding: Binding): Path[] =>
  [...binding.referencePaths, ...binding.constantViolations].filter(
    (use: Path) => !use.findParent((each) => each.isTSType() || each.isTSInterfaceDeclaration()),
  );

/** The declarations at a module's top level that only the code in `cuts` leads to. */
function findUnused(program: Path, cuts: Cut[]): Set<Path> {
  // One declaration can make several names, as `const { a, b } = c` does.
  const uses = new Map<Path, Path[]>();
  for (const binding of Object.values(program.scope.bindings))
    uses.set(binding.path, [...(uses.get(binding.path) ?? []), ...listUses(binding)]);
  const unused = new Set<Path>();
  const isGone = ({ node }: Path) =>
    [...cuts, ...[...unused].map((each) => each.node)].some((cut) => isWithin(node, cut));
  const repeat = (step: (declaration: Path, itsUses: Path[]) => unknown) => {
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

function cutDeclaration(declaration: Path, unused: Set<Path>, code: string): Cut {
  if (!declaration.inList || declaration.parentPath?.isProgram())
    return { start: declaration.node.start, end: declaration.node.end, text: ';' };
  const statement = declaration.parentPath as Path;
  const kept = (statement.get(declaration.listKey as string) as Path[])
    .filter((each) => !unused.has(each))
    .map(({ node }) => ({ type: node.type, text: code.slice(node.start, node.end), node }));
  const { start, end, kind, source } = statement.node;
  // An import that is left with types alone would still load its module.
  if (kept.every(({ node }) => node.importKind === 'type')) return { start, end, text: ';' };
  const join = (parts: typeof kept) => parts.map(({ text }) => text).join(', ');
  if (!source) return { start, end, text: `${kind} ${join(kept)};` };
  const named = kept.filter(({ type }) => type === 'ImportSpecifier');
  const clauses = [
    join(kept.filter((each) => !named.includes(each))),
    named[0] && `{ ${join(named)} }`,
  ];
  return { start, end: source.start, text: `import ${clauses.filter(Boolean).join(', ')} from ` };
}

/** Cuts for the imports and declarations that nothing uses once `cuts` are made. */
export function findDeadCode(program: Path, cuts: Cut[], code: string): Cut[] {
  const unused = findUnused(program, cuts);
  return [...unused].map((declaration) => cutDeclaration(declaration, unused, code));
}
