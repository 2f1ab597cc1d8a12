import { STAND_IN } from '../../../addons/overlay/stand-ins.ts';
import type { Edges, LayoutBox, Mark, Rect } from '../../../stories/protocol/diff-report.ts';
import type { Side } from '../model/compute-focus.ts';

const NONE: Edges = [0, 0, 0, 0];

const toCss = (edges: number[]) => edges.map((length) => `${length}px`).join(' ');

const toAreaBox = (rect: Rect): LayoutBox => ({
  label: 'Pixels that differ',
  parent: -1,
  rect,
  margin: NONE,
  border: NONE,
  padding: NONE,
});

/** A page cannot read the box of one. It has its element's, and would only hide that. */
const isPseudoElement = ({ label }: LayoutBox) => label.includes('::');

/** Selects the stand-ins of the elements in which a cause shows. */
export const selectMarked = (cause: string): string => `[data-causes~="${CSS.escape(cause)}"]`;

function createStandIn({ label, rect, margin, border, padding }: LayoutBox, parent?: LayoutBox) {
  const element = document.createElement('div');
  // An absolute box's margin starts at the inner edge of its parent's border.
  const [x, y] = parent
    ? [parent.rect[0] + parent.border[3], parent.rect[1] + parent.border[0]]
    : [0, 0];
  element.setAttribute(STAND_IN, label);
  Object.assign(element.style, {
    left: `${rect[0] - x - margin[3]}px`,
    top: `${rect[1] - y - margin[0]}px`,
    width: `${rect[2]}px`,
    height: `${rect[3]}px`,
    margin: toCss(margin),
    // The browser rounds them down, and under zoom 3px may come out as 2.99999px first.
    borderWidth: toCss(border.map((width) => width && width + 0.01)),
    padding: toCss(padding),
  });
  return element;
}

/**
 * Invisible elements with the boxes of one side. Highlights need only the marked ones.
 * @param isWhole Whether to make them all, nested as in the story, for measuring.
 */
export function createStandIns(layout: LayoutBox[], marks: Mark[], side: Side, isWhole: boolean) {
  const boxes = [...layout];
  const causes = new Map<number | undefined, string[]>();
  for (const mark of marks) {
    const own = mark.rect ? boxes.push(toAreaBox(mark.rect)) - 1 : mark[side];
    const box = boxes[own ?? -1];
    const index = box && isPseudoElement(box) ? box.parent : own;
    causes.set(index, [...(causes.get(index) ?? []), mark.cause]);
  }
  const all = document.createDocumentFragment();
  const elements: HTMLElement[] = [];
  boxes.forEach((box, index) => {
    const own = causes.get(index);
    if (!own && (!isWhole || isPseudoElement(box))) return;
    const parent = isWhole ? elements[box.parent] : undefined;
    const element = createStandIn(box, parent && boxes[box.parent]);
    // An element that is not rendered has an empty box in the page's corner.
    if (own && box.rect.some(Boolean)) element.dataset.causes = own.join(' ');
    elements[index] = (parent ?? all).appendChild(element);
  });
  return all;
}
