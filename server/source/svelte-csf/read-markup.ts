import type { AST } from 'svelte/compiler';
import type { Hole, Markup } from '../../../stories/protocol/svelte-csf.ts';
import { getIndent, toUnixLines } from '../read-source.ts';
import { type Node, nameOf, toNames } from '../syntax.ts';
import { walk } from '../walk.ts';
import { findExpression, toNode } from './tags.ts';

type AnyNode = Node | AST.TemplateNode;

/** By each name that a template has for its args or for one of them, the way there from the args. */
export interface ArgNames {
  paths: Map<string, string[]>;
  /** Those that a pattern takes out before its `...rest`. */
  taken: string[];
}

/** Reads the first parameter of a snippet: `args`, or a pattern such as `{ children, ...args }`. */
export function readArgNames(parameter: object | undefined): ArgNames {
  const names: ArgNames = { paths: new Map(), taken: [] };
  const node = parameter && toNode(parameter);
  if (node?.type === 'Identifier') names.paths.set(node.name, []);
  for (const each of node?.type === 'ObjectPattern' ? node.properties : []) {
    const key = each.type === 'Property' ? [nameOf(each.key)] : [];
    const target = each.type === 'Property' ? each.value : each.argument;
    names.taken.push(...key);
    if (target.type === 'Identifier') names.paths.set(target.name, key);
  }
  return names;
}

/** The names that a block or a function inside the template declares for itself. */
function listOwnNames(node: AnyNode): string[] {
  const names: string[] = [];
  const patterns =
    node.type === 'EachBlock'
      ? node.context
      : node.type === 'SnippetBlock'
        ? node.parameters
        : 'params' in node && node.params;
  walk(patterns, (each) => each.type === 'Identifier' && names.push(each.name));
  return names;
}

/** An arg that is called, bound or assigned is no value that could stand in its place. */
const staysWritten = (node: AnyNode, parent: AnyNode | undefined) =>
  parent?.type === 'UpdateExpression' ||
  (parent?.type === 'AssignmentExpression' && parent.left === node) ||
  (parent?.type === 'CallExpression' && parent.callee === node) ||
  (parent?.type === 'Property' && parent.shorthand) ||
  !!parent?.type.endsWith('Directive');

type PlacedHole = { start: number; end: number; hole: Hole };

function listHoles(code: string, nodes: object[], { paths, taken }: ArgNames): PlacedHole[] {
  const holes: PlacedHole[] = [];
  const visit = (node: AnyNode, parents: AnyNode[]) => {
    const toPath = (expression: Node | undefined) => {
      const [first = '', ...rest] = toNames(expression) ?? [];
      const path = paths.get(first);
      const isHidden = () => parents.some((each) => listOwnNames(each).includes(first));
      return path && !isHidden() ? [...path, ...rest] : undefined;
    };
    const { start = 0, end = 0 } = node;
    if (holes.some((each) => each.start <= start && end <= each.end)) return;
    const written = code.slice(start, end);
    const [parent] = parents;
    if (node.type === 'SpreadAttribute') {
      if (toPath(toNode(node.expression))?.length !== 0) return;
      const from = code.slice(0, start).trimEnd().length;
      const hole = { kind: 'spread', written: code.slice(from, end), without: taken } as const;
      holes.push({ start: from, end, hole });
    } else if (node.type === 'Attribute') {
      const path = toPath(findExpression(node));
      if (path)
        holes.push({ start, end, hole: { kind: 'attribute', written, path, name: node.name } });
    } else if (node.type === 'ExpressionTag') {
      const path =
        !parent || String(parent.type) === 'Fragment' ? toPath(toNode(node.expression)) : undefined;
      if (path) holes.push({ start, end, hole: { kind: 'text', written, path } });
    } else if (node.type === 'Identifier' || node.type === 'MemberExpression') {
      const whole = [node, ...parents];
      const top = whole.findIndex((each) => each.type !== 'MemberExpression' && each !== node) - 1;
      const isMethodOwner = top > 0 && whole[top + 1]?.type === 'CallExpression';
      const path = toPath(node);
      if (!path?.length || (staysWritten(whole[top] ?? node, whole[top + 1]) && !isMethodOwner))
        return;
      holes.push({ start, end, hole: { kind: 'value', written, path } });
    }
  };
  walk(nodes, visit);
  return holes.sort((a, b) => a.start - b.start);
}

/** The markup inside a tag or a snippet, without the indent that its lines share. */
export function readMarkup(code: string, { nodes }: AST.Fragment, names: ArgNames): Markup {
  const from = nodes[0]?.start ?? 0;
  const text = code.slice(from, nodes.at(-1)?.end ?? 0);
  const start = from + text.length - text.trimStart().length;
  const end = from + text.trimEnd().length;
  const indent = getIndent(code, start);
  const tidy = (part: string) => toUnixLines(part).replaceAll(`\n${indent}`, '\n');
  const markup: Markup = [];
  let at = start;
  for (const { hole, ...place } of listHoles(code, nodes, names)) {
    markup.push(tidy(code.slice(at, place.start)), { ...hole, written: tidy(hole.written) });
    at = place.end;
  }
  return [...markup, tidy(code.slice(at, end))];
}
