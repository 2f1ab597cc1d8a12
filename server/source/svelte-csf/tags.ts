import type { AST } from 'svelte/compiler';
import type { Node } from '../syntax.ts';

export type Tag = AST.Component;
export type Child = AST.Fragment['nodes'][number];

/** Svelte's scripts and expressions are ESTree's, with positions that its types leave out. */
export const toNode = (node: object): Node => node as Node;

export const findAttribute = (tag: Tag, name: string): AST.Attribute | undefined =>
  tag.attributes.findLast(
    (each): each is AST.Attribute => each.type === 'Attribute' && each.name === name,
  );

/** The expression of `name={value}` or `name="{value}"`. */
export function findExpression({ value }: AST.Attribute): Node | undefined {
  const [first, second] = [value].flat();
  const isAlone = !second && typeof first === 'object' && first.type === 'ExpressionTag';
  return isAlone ? toNode(first.expression) : undefined;
}

/** An attribute's value, as JavaScript. */
export function printValue(code: string, { value }: AST.Attribute): string {
  if (value === true) return 'true';
  const parts = [value].flat().map((part) => {
    if (part.type === 'Text') return JSON.stringify(part.data);
    const { start, end } = toNode(part.expression);
    return `(${code.slice(start, end)})`;
  });
  return parts.join(' + ') || '""';
}

const isBlank = (node: Child) => node.type === 'Text' && !node.raw.trim();

export const hasContent = ({ nodes }: AST.Fragment): boolean =>
  nodes.some((node) => !isBlank(node) && node.type !== 'Comment');

export const findSnippet = ({ nodes }: AST.Fragment, name: string | undefined) =>
  nodes.find(
    (node): node is AST.SnippetBlock =>
      node.type === 'SnippetBlock' && node.expression.name === name,
  );

const FOR_TOOLS = /^\s*(svelte-ignore|eslint-|prettier-ignore|biome-ignore|@ts-)/;

export interface PlacedTag {
  tag: Tag;
  /** The text of the comment right above it. */
  comment?: string;
}

/** The components at the top of a file's markup, also those inside plain elements. */
export function listTags({ nodes }: AST.Fragment): PlacedTag[] {
  const shown = nodes.filter(
    (node) => !isBlank(node) && !(node.type === 'Comment' && FOR_TOOLS.test(node.data)),
  );
  return shown.flatMap((node, index) => {
    if (node.type === 'RegularElement') return listTags(node.fragment);
    const above = shown[index - 1];
    const comment = above?.type === 'Comment' ? above.data : undefined;
    return node.type === 'Component' ? { tag: node, comment } : [];
  });
}
