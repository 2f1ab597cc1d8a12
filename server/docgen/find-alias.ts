import type { SourceModule } from '../source/source-module.ts';
import { type Node, toNames, unwrap } from '../source/syntax.ts';

/** The arguments of a call to a function or method with one of these names. */
const listArguments = (node: Node, ...names: string[]): Node[] =>
  node.type === 'CallExpression' && names.includes(toNames(node.callee)?.at(-1) ?? '')
    ? node.arguments
    : [];

/** What `name` is in `{ name }`, `Object.assign(value, { name })` or `value.name = …`. */
function findMember({ scope }: SourceModule, value: Node, name: string): Node | undefined {
  const holders = [value, ...listArguments(value, 'assign').toReversed()];
  return holders.map((each) => scope.fields(each).get(name)).find(Boolean);
}

function findInValue(module: SourceModule, start: Node, members: string[]): string[] | undefined {
  const value = unwrap(start);
  const [first, ...rest] = members;
  const member = first === undefined ? undefined : findMember(module, value, first);
  if (member) return findInValue(module, member, rest);
  const names = toNames(value);
  if (names) return [...names, ...members];
  // The comment above a wrapper of a local component may be the one that describes it.
  const inner = toNames(listArguments(value, 'memo', 'assign', 'withInstall', 'markRaw')[0]);
  return inner && module.table.imports.has(inner[0] ?? '') ? [...inner, ...members] : undefined;
}

/** The names that a component, or one of its members, is only another name for. */
export function findAlias(module: SourceModule, name: string, members: string[]) {
  const { values, exports } = module.scope;
  const value = name === 'default' ? exports.get(name) : values.get(name);
  return value && findInValue(module, value, members);
}
