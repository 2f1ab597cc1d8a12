import { isOutOfFlow } from '../../overlay/computed-styles.ts';
import { toViewportRect } from '../../overlay/geometry/client-rects.ts';
import { getFlatChildNodes } from '../../overlay/geometry/flat-tree.ts';
import { type Box, computeBox, computeUntransformedSize } from '../../overlay/geometry/get-box.ts';
import { getLayoutSize } from '../../overlay/geometry/get-layout-size.ts';
import type { TransformCache } from '../../overlay/geometry/get-transform.ts';
import { computeUnion, type Rect, type Size } from '../../overlay/geometry/shapes.ts';
import { getChildrenNear, getFlatChildren } from './get-children-near.ts';
import { computeLocalRect, getLocalRect } from './get-local-rect.ts';
import type { FlexItem } from './place-pseudo-items.ts';
import { expand, mapSides } from './sides.ts';

/** Of a container with more children than this, only those around the viewport are read. */
const MAX_ITEMS = 400;

/** Where layout put an element that its own transform has since moved, to the nearest pixel. */
function getUnmovedRect(item: HTMLElement, container: HTMLElement): Rect {
  const isOffsetParent = item.offsetParent === container && container.localName !== 'body';
  const x = isOffsetParent ? container.clientLeft : -container.offsetLeft;
  const y = isOffsetParent ? container.clientTop : -container.offsetTop;
  const left = item.offsetLeft + x - container.scrollLeft;
  const top = item.offsetTop + y - container.scrollTop;
  const { width, height } = getLayoutSize(item);
  return { top, right: left + width, bottom: top + height, left };
}

function getTextRect(text: Text, container: Element, { matrix }: Box): Rect | undefined {
  if (!text.data.trim()) return undefined;
  const range = text.ownerDocument.createRange();
  range.selectNode(text);
  const bounds = toViewportRect(range.getBoundingClientRect(), container);
  const size = computeUntransformedSize(matrix, bounds);
  return size && computeLocalRect(computeBox(matrix, size, bounds).quad, matrix);
}

const isInFlow = ({ display, position }: CSSStyleDeclaration) =>
  display !== 'none' && !isOutOfFlow(position);

/** The size of a pseudo-element's margin box, if it is an item. */
function getPseudoSize(style: CSSStyleDeclaration): Size | undefined {
  if (['none', 'normal', ''].includes(style.content) || !isInFlow(style)) return undefined;
  const read = (name: string) => Number.parseFloat(style.getPropertyValue(name)) || 0;
  const getEdge = (side: string) =>
    read(`margin-${side}`) +
    (style.boxSizing === 'border-box' ? 0 : read(`padding-${side}`) + read(`border-${side}-width`));
  const zoom = Number(style.zoom) || 1;
  return {
    width: (read('width') + getEdge('left') + getEdge('right')) * zoom,
    height: (read('height') + getEdge('top') + getEdge('bottom')) * zoom,
  };
}

/** The margin box of each flex item in the container's own pixels, in the order of layout. */
export function getFlexItems(
  container: Element,
  box: Box,
): { items: FlexItem[]; isPartial: boolean } {
  const cache: TransformCache = new Map();
  const view = container.ownerDocument.defaultView ?? window;
  const centre = { x: view.innerWidth / 2, y: view.innerHeight / 2 };
  const found: { rect: FlexItem; order: number }[] = [];
  let isPartial = false;

  const addElement = (element: Element) => {
    const style = getComputedStyle(element);
    if (style.display === 'contents') return addChildren(element);
    if (!isInFlow(style)) return;
    const zoom = Number(style.zoom) || 1;
    const isMoved = [style.transform, style.translate, style.rotate, style.scale].some(
      (value) => value !== 'none',
    );
    const rect =
      isMoved && zoom === 1 && 'offsetLeft' in element
        ? getUnmovedRect(element as HTMLElement, container as HTMLElement)
        : getLocalRect(element, box, cache);
    const margin = mapSides((side) => {
      const length = Number.parseFloat(style.getPropertyValue(`margin-${side}`));
      return length * zoom || 0;
    });
    found.push({ rect: expand(rect, margin), order: Number(style.order) });
  };

  const addPseudo = (parent: Element, name: string) => {
    const style = getComputedStyle(parent, name);
    const rect = getPseudoSize(style);
    if (rect) found.push({ rect, order: Number(style.order) });
  };

  const addChildren = (parent: Element) => {
    const children = getFlatChildren(parent);
    const isLong = children.length > MAX_ITEMS;
    isPartial ||= isLong;
    let run: Rect | undefined;
    const nodes = isLong ? getChildrenNear(children, centre, MAX_ITEMS) : getFlatChildNodes(parent);
    if (!isLong) addPseudo(parent, '::before');
    for (const node of nodes) {
      if (node.nodeType === Node.ELEMENT_NODE) {
        run = undefined;
        addElement(node as Element);
      }
      const rect = node.nodeType === Node.TEXT_NODE && getTextRect(node as Text, container, box);
      if (!rect) continue;
      // Text nodes that follow each other make one item.
      if (run) {
        Object.assign(run, computeUnion([run, rect]));
      } else {
        run = rect;
        found.push({ rect, order: 0 });
      }
    }
    if (!isLong) addPseudo(parent, '::after');
  };

  addChildren(container);
  return { items: found.sort((a, b) => a.order - b.order).map(({ rect }) => rect), isPartial };
}
