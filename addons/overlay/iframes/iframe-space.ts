import { getViewportSize, getZoom } from '../geometry/client-rects.ts';
import { getBox } from '../geometry/get-box.ts';
import { getLayoutSize } from '../geometry/get-layout-size.ts';
import {
  compose,
  computeScaling,
  invert,
  type Matrix,
  transformPoint,
  transformRect,
} from '../geometry/matrix.ts';
import { readOnce } from '../geometry/read-once.ts';
import { computeBounds, type Point, type Rect } from '../geometry/shapes.ts';
import { getOuterIframe } from './iframe-tree.ts';

/** From the pixels of an iframe's border box to the viewport that the iframe is in. */
function getBorderMatrix(iframe: Element): Matrix {
  const { matrix, width, height, is3d } = getBox(iframe);
  if (!is3d) return matrix;
  // Under a 3D transform the content is spread over the bounding box.
  const size = getLayoutSize(iframe);
  return { ...matrix, ...computeScaling(width / size.width || 1, height / size.height || 1) };
}

/** Chromium zooms an iframe's content with it. WebKit 2.50 gives the content more pixels instead. */
function getContentScale(iframe: Element, contentWidth: number, inner: Document): number {
  const zoom = getZoom(iframe);
  const width = inner.defaultView?.innerWidth ?? contentWidth;
  return Math.abs(width - contentWidth * zoom) < Math.abs(width - contentWidth) ? 1 / zoom : 1;
}

/** From the viewport of a document in an iframe to ours. Our own document needs none. */
export const getIframeMatrix: (inner: Document) => Matrix | undefined = /* @__PURE__ */ readOnce(
  (inner: Document) => {
    const iframe = getOuterIframe(inner);
    if (!iframe) return undefined;
    const style = getComputedStyle(iframe);
    const read = (name: string) => Number.parseFloat(style.getPropertyValue(name)) || 0;
    const contentWidth = iframe.clientWidth - read('padding-left') - read('padding-right');
    const own = compose(getBorderMatrix(iframe), {
      ...computeScaling(getContentScale(iframe, contentWidth, inner)),
      e: read('border-left-width') + read('padding-left'),
      f: read('border-top-width') + read('padding-top'),
    });
    return toPageMatrix(own, iframe.ownerDocument);
  },
);

/** Extends a matrix that ends in the viewport of `from`, so that it ends in ours. */
export function toPageMatrix(matrix: Matrix, from: Document): Matrix {
  const outer = getIframeMatrix(from);
  return outer ? compose(outer, matrix) : matrix;
}

/** The bounds in our viewport of a rectangle in that of `from`. */
export function toPageRect(rect: Rect, from: Document): Rect {
  const matrix = getIframeMatrix(from);
  return matrix ? computeBounds(transformRect(matrix, rect)) : rect;
}

/** Where a point of our viewport is in that of `to`. */
export function toInnerPoint(point: Point, to: Document): Point {
  const matrix = getIframeMatrix(to);
  const inverse = matrix && invert(matrix);
  return inverse ? transformPoint(inverse, point) : point;
}

/** Where a pointer's event is in our viewport, also if it comes from inside an iframe. */
export function getEventPoint({ clientX: x, clientY: y, target }: MouseEvent): Point {
  const from = (target as Partial<Node> | null)?.ownerDocument;
  const matrix = from && getIframeMatrix(from);
  return matrix ? transformPoint(matrix, { x, y }) : { x, y };
}

/** The part of an iframe that shows its document, in that document's viewport pixels. */
export function getInnerViewport(inner: Document): Rect {
  const { width, height } = getViewportSize(inner);
  const isRightToLeft = getComputedStyle(inner.body ?? inner.documentElement).direction === 'rtl';
  // A scrollbar on the left does not move the origin, and browsers differ in where they put it.
  const right = isRightToLeft ? (inner.defaultView?.innerWidth ?? width) : width;
  return { top: 0, right, bottom: height, left: 0 };
}
