import type { PageElement, PageState, Style } from '../../../stories/protocol/capture.ts';

/** These show something with no text or style of their own. */
const DRAWN_TAGS =
  /^(img|svg|canvas|video|iframe|input|select|textarea|button|progress|meter|hr|path|rect|circle|ellipse|line|polyline|polygon|use|image|::.*)$/;

const PAINT =
  /^(background-(color|image)|border-\w+-style|box-shadow|outline-style|backdrop-filter)$/;

/** An element with what follows from its place in the tree. */
export interface TreeElement extends Omit<PageElement, 'style'> {
  index: number;
  style: Style;
  /** The same for equal styles, also across pages. */
  styleKey: string;
  depth: number;
  /** The index after its last descendant. */
  end: number;
  /** The start of all the text in it. */
  allText: string;
}

const KEPT_TEXT = 80;

export function toTree({ elements, styles }: PageState): TreeElement[] {
  const keys = styles.map((style) => JSON.stringify(style));
  const tree: TreeElement[] = [];
  for (const [index, element] of elements.entries()) {
    const depth = (tree[element.parent]?.depth ?? -1) + 1;
    const [style = {}, styleKey = ''] = [styles[element.style], keys[element.style]];
    tree.push({ ...element, index, style, styleKey, depth, end: index + 1, allText: '' });
  }
  for (const element of tree.toReversed()) {
    element.allText = `${element.text} ${element.allText}`.trim().slice(0, KEPT_TEXT);
    const parent = tree[element.parent];
    if (!parent) continue;
    parent.end = Math.max(parent.end, element.end);
    parent.allText = `${element.allText} ${parent.allText}`.trim().slice(0, KEPT_TEXT);
  }
  return tree;
}

export const isHidden = ({ style }: TreeElement): boolean => style.display === 'none';

export const hasArea = ({ rect }: TreeElement): boolean => rect[2] > 0 && rect[3] > 0;

/** Whether an element draws anything itself, apart from its text. */
export const paints = (element: TreeElement): boolean =>
  !isHidden(element) &&
  (DRAWN_TAGS.test(element.tag) || Object.keys(element.style).some((name) => PAINT.test(name)));

export const haveSameBox = (one: TreeElement, other: TreeElement): boolean =>
  one.rect.every((value, index) => value === other.rect[index]);
