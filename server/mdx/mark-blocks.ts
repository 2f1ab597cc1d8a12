import {
  createScope,
  findAttribute,
  getLine,
  isBlock,
  listElements,
  type MdxNode,
} from './mdx-tree.ts';

/** A remark plugin that tells each block with an `of` where it is written, for its error message. */
export const markBlocks = (file: string) => () => (given: object) => {
  const tree = given as MdxNode;
  const scope = createScope(tree);
  for (const element of listElements(tree)) {
    if (!isBlock(scope, element) || !findAttribute(element, 'of')) continue;
    const value = `${file}, line ${getLine(element)}`;
    element.attributes?.push({ type: 'mdxJsxAttribute', name: '__place', value });
  }
};
