import { getRect } from '../overlay/geometry/client-rects.ts';
import { computeBounds, type Rect } from '../overlay/geometry/shapes.ts';
import { isElement } from '../overlay/is-kind.ts';
import { computeQuads, getBoxModel } from './model/get-box-model.ts';
import { isLeftOrRight, mapSides } from './model/sides.ts';
import type { Measurements } from './types.ts';

/**
 * Reads an element's box model. It draws nothing and changes nothing.
 * @example
 * const { padding, size } = measureElement(button);
 * console.log(padding.left, size.width);
 */
export function measureElement(element: Element): Measurements {
  if (!isElement(element)) {
    throw new TypeError(`previewkit: measureElement() needs an element, not ${String(element)}.`);
  }
  const model = getBoxModel(element);
  const { edges, size, contentSize, gaps, fallback } = model;
  const quads = computeQuads({ box: model.box, edges: { ...edges, margin: model.outerMargin } });
  const view = element.ownerDocument.defaultView ?? window;
  const toPage = (rect: Rect) =>
    mapSides((side) => rect[side] + (isLeftOrRight(side) ? view.scrollX : view.scrollY));
  const bounds = getRect(element);
  const outer = computeBounds(quads.margin);
  return {
    ...edges,
    size,
    contentSize,
    width: bounds.width,
    height: bounds.height,
    ...toPage(bounds),
    extremities: toPage(outer),
    floatingAlignment: {
      x: Math.abs(outer.left) > Math.abs(view.innerWidth - outer.right) ? 'left' : 'right',
      y: Math.abs(outer.top) > Math.abs(view.innerHeight - outer.bottom) ? 'top' : 'bottom',
    },
    quads,
    fragments: model.fragments.map(computeQuads),
    gaps,
    fallback,
  };
}
