import type { Root } from 'mdast';
import { createScope, findAttribute, getLine, isBlock, listElements } from './mdx-tree.ts';

/** A remark plugin that tells each block with an `of` where it is written, for its error message. */
export const markBlocks = (file: string) => () => (tree: Root) => {
  const scope = createScope(tree);
  for (const element of listElements(tree)) {
    if (!isBlock(scope, element) || !findAttribute(element, 'of')) continue;
    const value = `${file}, line ${getLine(element)}`;
    element.attributes.push({ type: 'mdxJsxAttribute', name: '__place', value });
  }
};
