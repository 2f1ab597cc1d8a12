import { isSvgContent } from '../../overlay/geometry/get-transform.ts';
import { transformRect } from '../../overlay/geometry/matrix.ts';
import { computeBounds, type Rect, type Size } from '../../overlay/geometry/shapes.ts';
import type { RoundRect } from './compute-clip.ts';
import { insetRadii } from './inset-radii.ts';
import { computeDiagonal, parseLength } from './parse-length.ts';
import { parseRadii } from './parse-shape.ts';

/** The boxes that leave out a border, or for an SVG shape its stroke. */
const INNER_BOXES = ['padding-box', 'content-box', 'fill-box'];

const toRect = ({ x, y, width, height }: DOMRect, grow = 0): Rect => ({
  top: y - grow,
  right: x + width + grow,
  bottom: y + height + grow,
  left: x - grow,
});

/** The size of the coordinate system that an SVG shape is drawn in. */
export function getViewSize({ ownerSVGElement: svg }: SVGElement): Size {
  const view = svg?.viewBox.animVal;
  if (view?.width) return view;
  return { width: svg?.width.animVal.value ?? 0, height: svg?.height.animVal.value ?? 0 };
}

/** The box around a shape or group and its strokes, in its user units. Mitred tips are left out. */
function getStrokeRect(element: SVGGraphicsElement): Rect {
  const inverse = DOMMatrix.fromMatrix(element.getScreenCTM() ?? undefined).inverse();
  const corners = [element, ...element.querySelectorAll('*')]
    .filter(isSvgContent)
    .flatMap((each) => {
      const { stroke, strokeWidth } = getComputedStyle(each);
      const isStroked = stroke !== 'none' && each.localName !== 'g' && each.getClientRects().length;
      if (!isStroked && each !== element) return [];
      const width = isStroked ? parseLength(strokeWidth, computeDiagonal(getViewSize(each))) : 0;
      const matrix = inverse.multiply(each.getScreenCTM() ?? undefined);
      return transformRect(matrix, toRect(each.getBBox(), width / 2));
    });
  return computeBounds(corners);
}

function getSvgRect(element: SVGGraphicsElement, name: string): Rect {
  const fill = element.getBBox();
  let rect = toRect(fill);
  if (name === 'view-box') {
    const { width, height } = getViewSize(element);
    rect = { top: 0, right: width, bottom: height, left: 0 };
  } else if (!INNER_BOXES.includes(name)) {
    rect = getStrokeRect(element);
  }
  return computeBounds(transformRect(new DOMMatrix().translate(-fill.x, -fill.y), rect));
}

/** A margin is a negative inset. CSS has it add less to a small radius, so square corners stay so. */
function shrinkRadius(radius: number, inset: number): number {
  const margin = -inset;
  if (radius >= margin) return radius - inset;
  return radius + margin * (1 + (radius / margin - 1) ** 3);
}

/** The box of this name, such as `content-box`, in the pixels of the element's `getBox`. */
export function getReferenceBox(
  element: Element,
  style: CSSStyleDeclaration,
  name: string,
  size: Size,
): RoundRect {
  if (isSvgContent(element)) return { rect: getSvgRect(element, name) };
  const [top = 0, right = 0, bottom = 0, left = 0] = ['top', 'right', 'bottom', 'left'].map(
    (side) => {
      const read = (property: string) => parseLength(style.getPropertyValue(property));
      if (name === 'margin-box') return -read(`margin-${side}`);
      if (!INNER_BOXES.includes(name)) return 0;
      return read(`border-${side}-width`) + (name === 'padding-box' ? 0 : read(`padding-${side}`));
    },
  );
  const insets = { top, right, bottom, left };
  return {
    rect: { top, right: size.width - right, bottom: size.height - bottom, left },
    radii: insetRadii(parseRadii(style.borderRadius, size), insets, shrinkRadius),
  };
}
