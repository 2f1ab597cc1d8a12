import { measureElement } from '../../addons/measure/measure-element.ts';
import type { Sides } from '../../addons/measure/types.ts';
import { findRoots } from '../../addons/overlay/find-roots.ts';
import { labelElement, type NameComponent } from '../capture/read/label-element.ts';
import { shorten } from '../protocol/describe-cause.ts';
import type { Edges } from '../protocol/diff-report.ts';
import type { InspectedBox, Some } from '../protocol/inspection.ts';

const MAX_INSPECTED_BOXES = 5;
const TEXT_LENGTH = 40;

const round = (length: number) => Math.round(length * 100) / 100;

const toEdges = ({ top, right, bottom, left }: Sides): Edges => [
  round(top),
  round(right),
  round(bottom),
  round(left),
];

function readBox(node: Element, nameComponent: NameComponent): InspectedBox {
  const element = shorten(labelElement(node, nameComponent));
  // biome-ignore lint/performance/useDomNodeTextContent: It keeps the words of two blocks apart.
  const shown = (node as Partial<HTMLElement>).innerText ?? node.textContent ?? '';
  const text = shorten(shown.replace(/\s+/g, ' ').trim(), TEXT_LENGTH);
  if (!node.getClientRects().length) return { element, text };
  const { left, top, width, height, margin, border, padding, contentSize, gaps } =
    measureElement(node);
  return {
    element,
    text,
    rect: [round(left), round(top), round(width), round(height)],
    margin: toEdges(margin),
    border: toEdges(border),
    padding: toEdges(padding),
    content: { width: round(contentSize.width), height: round(contentSize.height) },
    gaps: Object.fromEntries(gaps.map(({ type, size }) => [type, round(size)])),
  };
}

/** The box model of a selector's first matches, also in open shadow roots and the story's iframes. */
export function readBoxes(selector: string, nameComponent: NameComponent): Some<InspectedBox> {
  const all = findRoots().flatMap((root) => [...root.querySelectorAll(selector)]);
  const items = all.slice(0, MAX_INSPECTED_BOXES).map((node) => readBox(node, nameComponent));
  return { items, total: all.length };
}
