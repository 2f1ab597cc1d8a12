import { hasKeyword, isScrollContainer, isTableTrack } from '../../overlay/computed-styles.ts';
import { isInlineBox, isSvgContent } from '../../overlay/geometry/get-transform.ts';
import type { Size } from '../../overlay/geometry/shapes.ts';
import { FAR, type Shape } from './compute-clip.ts';
import { insetRadii } from './inset-radii.ts';
import { parseRadii } from './parse-shape.ts';

/** Whether the element's `overflow` applies to the viewport instead. */
function isViewportOverflow(element: Element, style: CSSStyleDeclaration): boolean {
  const { documentElement, body } = element.ownerDocument;
  if (element === documentElement) return true;
  if (element !== body || style.contain !== 'none') return false;
  const root = getComputedStyle(documentElement);
  return root.overflow === 'visible' && root.contain === 'none';
}

export const containsPaint = (style: CSSStyleDeclaration): boolean =>
  hasKeyword(style.contain, ['paint', 'strict', 'content']) ||
  hasKeyword(style.contentVisibility, ['auto', 'hidden']);

/** Whether the element cuts off what overflows it. */
export const clipsOverflow = (element: Element, style: CSSStyleDeclaration): boolean =>
  (containsPaint(style) || (style.overflow !== 'visible' && !isViewportOverflow(element, style))) &&
  !isInlineBox(element, style) &&
  !isSvgContent(element) &&
  !isTableTrack(style.display);

/** The area in which the content of an element that clips can show: inside borders and scrollbars. */
export function getOverflowShape(element: Element, style: CSSStyleDeclaration, size: Size): Shape {
  const [top = 0, right = 0, bottom = 0, left = 0] = ['top', 'right', 'bottom', 'left'].map(
    (side) => Number.parseFloat(style.getPropertyValue(`border-${side}-width`)) || 0,
  );
  const rect = { top, right: size.width - right, bottom: size.height - bottom, left };
  const { overflowX, overflowY, borderRadius } = style;
  if (isScrollContainer(style)) {
    // Client sizes are rounded, so only a gap of more than a pixel is a scrollbar.
    const { clientLeft, clientWidth, clientHeight } = element;
    if (clientLeft - left > 1) rect.left = clientLeft;
    if (rect.right - rect.left - clientWidth > 1) rect.right = rect.left + clientWidth;
    if (rect.bottom - top - clientHeight > 1) rect.bottom = top + clientHeight;
  } else if (overflowX !== overflowY && !containsPaint(style)) {
    const open = overflowX === 'visible' ? { left: -FAR, right: FAR } : { top: -FAR, bottom: FAR };
    return { rect: { ...rect, ...open } };
  } else {
    const margin = Number(/([\d.]+)px/.exec(style.overflowClipMargin)?.[1] ?? 0);
    rect.top -= margin;
    rect.right += margin;
    rect.bottom += margin;
    rect.left -= margin;
  }
  if (!borderRadius || borderRadius === '0px') return { rect };
  const insets = { ...rect, right: size.width - rect.right, bottom: size.height - rect.bottom };
  return { rect, radii: insetRadii(parseRadii(borderRadius, size), insets) };
}
