import { getZoom } from './client-rects.ts';
import { compose, computeScaling, invert, type Linear, type Matrix, multiply } from './matrix.ts';
import { EPSILON } from './shapes.ts';

const isSameShape = (one: Linear, other: Linear) =>
  (['a', 'b', 'c', 'd'] as const).every((key) => Math.abs(one[key] - other[key]) < EPSILON);

/** The <svg> that gives an SVG shape a place among CSS boxes. */
function getOuterSvg(element: SVGGraphicsElement): SVGGraphicsElement {
  const isOutermost = element.parentElement?.localName === 'foreignObject';
  return element.ownerSVGElement && !isOutermost ? getOuterSvg(element.ownerSVGElement) : element;
}

/**
 * Firefox 153 leaves `zoom` out of the scale of `getScreenCTM`. Gives the right matrix in that case.
 * @param css The zoom and transforms of the shape's own <svg>.
 */
function restoreZoom(element: SVGGraphicsElement, screen: Matrix, css: Linear, zoom: number) {
  const inner = element.getCTM();
  const zoomed = multiply(computeScaling(zoom), screen);
  const isLeftOut = inner && isSameShape(zoomed, multiply(css, inner));
  return isLeftOut ? { ...zoomed, e: screen.e, f: screen.f } : undefined;
}

/**
 * From an SVG shape's user units to the viewport. In WebKit 2.50, `getScreenCTM` has its origin in
 * the right place, but leaves out the zoom and CSS transforms of the <svg>. They are put back in.
 * @param getCssTransform Gives that zoom and those transforms.
 */
export function getSvgMatrix(
  element: SVGGraphicsElement,
  getCssTransform: (svg: Element) => Linear,
): Matrix | undefined {
  const matrix = element.getScreenCTM() ?? undefined;
  const svg = getOuterSvg(element);
  const ownZoom = svg.currentCSSZoom ?? 1;
  const restored =
    matrix && ownZoom !== 1 && restoreZoom(element, matrix, getCssTransform(svg), ownZoom);
  if (restored) return restored;
  const [screen, viewBox] = [svg.getScreenCTM(), svg.getCTM()];
  if (!matrix || !screen || !viewBox || !isSameShape(screen, viewBox)) return matrix;
  const shape = multiply(getCssTransform(svg), viewBox);
  const inverse = invert(screen);
  if (!inverse || isSameShape(shape, screen)) return matrix;
  const zoom = svg.currentCSSZoom === undefined ? getZoom(svg) : 1;
  return compose({ ...shape, e: screen.e * zoom, f: screen.f * zoom }, compose(inverse, matrix));
}
