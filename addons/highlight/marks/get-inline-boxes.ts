import { isOutOfFlow } from '../../overlay/computed-styles.ts';
import { getFlatChildNodes } from '../../overlay/geometry/flat-tree.ts';
import { isInlineBox } from '../../overlay/geometry/get-transform.ts';
import { isElement } from '../../overlay/is-kind.ts';

export interface InlineBoxes {
  /** Images, inline blocks and the like. They stand on a line, but can be higher than it. */
  atoms: Element[];
  floats: Element[];
}

function collect(parent: Element, found: InlineBoxes): InlineBoxes {
  for (const child of getFlatChildNodes(parent)) {
    if (!isElement(child)) continue;
    const style = getComputedStyle(child);
    const { display } = style;
    if (display === 'contents' || isInlineBox(child, style)) {
      collect(child, found);
      continue;
    }
    if (isOutOfFlow(style.position) || !child.getClientRects().length) continue;
    if (style.float !== 'none') found.floats.push(child);
    else if (display.startsWith('inline') || display === 'math') found.atoms.push(child);
  }
  return found;
}

/** What an inline holds that its own boxes, which are as high as its font, may not surround. */
export function getInlineBoxes(element: Element): InlineBoxes | undefined {
  // This runs for every mark, so the cheap tests come first. An inline has no client size.
  const hasChildren = element.firstElementChild || element.shadowRoot;
  if (!hasChildren || element.clientWidth || !isInlineBox(element, getComputedStyle(element))) {
    return undefined;
  }
  if ('ownerSVGElement' in element) return undefined;
  const found = collect(element, { atoms: [], floats: [] });
  return found.atoms.length || found.floats.length ? found : undefined;
}
