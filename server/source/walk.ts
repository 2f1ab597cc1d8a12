import type { Node } from './syntax.ts';

const isNode = (value: unknown): value is Node =>
  typeof value === 'object' && !!value && 'type' in value && typeof value.type === 'string';

/** Whether a field only holds a name, as the `b` of `a.b` does, or no code that runs. */
const isLabel = (node: Node, field: string) =>
  /Comments$|^(loc|extra|typeAnnotation|typeArguments|typeParameters|returnType)$/.test(field) ||
  ((field === 'key' || field === 'property') && !('computed' in node && node.computed)) ||
  (field === 'name' && node.type === 'JSXAttribute');

/** Calls `visit` with each node that may refer to a variable, and with its ancestors, nearest first. */
export function walk(
  node: unknown,
  visit: (node: Node, parents: Node[]) => void,
  parents: Node[] = [],
): void {
  if (Array.isArray(node)) for (const each of node) walk(each, visit, parents);
  if (!isNode(node)) return;
  visit(node, parents);
  const ancestors = [node, ...parents];
  for (const [field, child] of Object.entries(node))
    if (typeof child === 'object' && child && !isLabel(node, field)) walk(child, visit, ancestors);
}
