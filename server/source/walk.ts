import type { UserValue } from '../../channel/events.ts';
import type { Node } from './parse-module.ts';

/** Whether a field only holds a name, as the `b` of `a.b` does, or no code that runs. */
const isLabel = (node: Node, field: string) =>
  /Comments$|^(loc|extra|typeAnnotation|typeArguments|typeParameters|returnType)$/.test(field) ||
  ((field === 'key' || field === 'property') && !node.computed) ||
  (field === 'name' && node.type === 'JSXAttribute');

/** Calls `visit` with each node that may refer to a variable, and with its ancestors, nearest first. */
export function walk(
  node: UserValue,
  visit: (node: Node, parents: Node[]) => void,
  parents: Node[] = [],
): void {
  if (Array.isArray(node)) for (const each of node) walk(each, visit, parents);
  if (typeof node?.type !== 'string') return;
  visit(node, parents);
  for (const [field, child] of Object.entries(node))
    if (!isLabel(node, field)) walk(child, visit, [node, ...parents]);
}
