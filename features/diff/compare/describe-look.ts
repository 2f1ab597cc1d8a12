import { INHERITED, MAY_FOLLOW_LAYOUT } from '../properties.ts';
import type { TreeElement } from './page.ts';

/** A script may set these from a measured size, and a pseudo-element only has measured ones. */
const isMeasured = ({ tag, attributes }: TreeElement, name: string) =>
  MAY_FOLLOW_LAYOUT.test(name) && (tag.startsWith('::') || !!attributes?.style);

function listOwnStyles(element: TreeElement, parent: TreeElement | undefined) {
  const { style } = element;
  const isOwn = ([name, value]: [string, string]) =>
    !(INHERITED.test(name) && value === parent?.style[name]) &&
    !(name !== 'color' && value === style.color) &&
    !isMeasured(element, name);
  return Object.entries(style).filter(isOwn);
}

/**
 * Where an added element stands, and what it and its new descendants look like. It holds nothing that
 * differs between machines, and little that differs between the stories that show it.
 */
export function describeLook(
  tree: TreeElement[],
  added: TreeElement,
  paired: ReadonlyMap<number, unknown>,
): string {
  const before = tree.findLast(
    ({ index, parent }) => index < added.index && parent === added.parent,
  );
  const parts = tree
    .slice(added.index, added.end)
    .filter(({ index }) => !paired.has(index))
    .map((element) => {
      const { drawing: _, ...content } = element.content ?? {};
      const styles = listOwnStyles(element, tree[element.parent]);
      return [element.tag, element.depth - added.depth, element.text, content, styles];
    });
  return JSON.stringify([before?.label, parts]);
}
