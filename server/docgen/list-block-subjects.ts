import type { SourceModule } from '../source/source-module.ts';
import { type Node, toNames } from '../source/syntax.ts';
import { walk } from '../source/walk.ts';

/** The docs blocks whose `of` may be a component. */
const BLOCKS = ['ArgTypes', 'Controls', 'Description'];

/** The `Button` of each `<ArgTypes of={Button} />` in a compiled module, where it is a top-level name. */
export function listBlockSubjects({ body, scope, table: { imports } }: SourceModule): Node[] {
  const subjects = new Map<string, Node>();
  walk(body, (call) => {
    if (call.type !== 'CallExpression') return;
    const [block, props] = call.arguments;
    const name = toNames(block)?.at(-1) ?? '';
    if (!BLOCKS.includes(name) && !BLOCKS.includes(imports.get(name)?.name ?? '')) return;
    const subject = scope.fields(props).get('of');
    const names = toNames(subject);
    const root = names?.[0] ?? '';
    if (subject && (imports.has(root) || scope.values.has(root))) subjects.set(`${names}`, subject);
  });
  return [...subjects.values()];
}
