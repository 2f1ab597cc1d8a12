import type { UserValue } from '../../channel/events.ts';
import type { Node } from '../source/parse-module.ts';
import { toNames } from '../source/source-graph.ts';
import type { SourceModule } from '../source/source-module.ts';

/** The docs blocks whose `of` may be a component. */
const BLOCKS = ['ArgTypes', 'Controls', 'Description'];

function* walk(node: UserValue): Generator<Node> {
  if (Object(node) !== node) return;
  if (node.type === 'CallExpression') yield node;
  for (const child of Object.values(node)) yield* walk(child);
}

/** The `Button` of each `<ArgTypes of={Button} />` in a compiled module, where it is a top-level name. */
export function listBlockSubjects({ parsed, scope, imports }: SourceModule): Node[] {
  const subjects = new Map<string, Node>();
  for (const call of walk(parsed.body)) {
    const [block, props] = call.arguments;
    const name = toNames(block)?.at(-1) ?? '';
    if (!BLOCKS.includes(name) && !BLOCKS.includes(imports.get(name)?.name ?? '')) continue;
    const subject = scope.fields(props).get('of');
    const names = toNames(subject);
    const root = names?.[0] ?? '';
    if (subject && (imports.has(root) || scope.values.has(root))) subjects.set(`${names}`, subject);
  }
  return [...subjects.values()];
}
