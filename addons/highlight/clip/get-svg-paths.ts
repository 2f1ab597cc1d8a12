import { getFlatParent } from '../../overlay/geometry/flat-tree.ts';
import { computeBounds, computeSize } from '../../overlay/geometry/shapes.ts';
import { isKind } from '../../overlay/is-kind.ts';
import { flattenPath } from './flatten-path.ts';
import { getViewSize } from './get-reference-box.ts';
import { computeDiagonal, parseLength, parsePoint, split } from './parse-length.ts';
import type { Path } from './parse-path.ts';

/** `file#id` or `url("file#id")`, where the file is mostly left out. */
const LINK = /^(?:url\(")?([^#]*)#([^"]*)/;
/** To find a path's bounds, it is flattened as finely as if it were shown this many times larger. */
const FINE_SCALE = 100;
/** Half the side of a square that cuts nothing. */
const WIDE = 1e5;
/** The properties of a shape whose percentages are of the width. The others' are of the height. */
const HORIZONTAL = ['x', 'cx', 'rx', 'width'];

/** The element that a link, or a computed `url()`, names in the tree of `element`. */
export function getLinked(element: Element, link: string): Element | null {
  const [, file, id = ''] = LINK.exec(link) ?? [];
  if (file && file !== element.ownerDocument.URL.split('#')[0]) return null;
  const root = element.getRootNode() as Document | ShadowRoot;
  // Not `decodeURIComponent`, which throws at a stray percent sign. That is part of the name.
  const name = new URLSearchParams(`id=${id.replace(/[+&]/g, encodeURIComponent)}`).get('id');
  return root.getElementById(name ?? '');
}

/** Browsers ignore a <clipPath> that has `display: none` on it or above it. */
export const isDisplayed = (element: Element | null): boolean =>
  !element || (getComputedStyle(element).display !== 'none' && isDisplayed(getFlatParent(element)));

/** The element's own transform, from its styles or its attribute. `data` is its outline. */
function getMatrix(element: SVGGraphicsElement | SVGClipPathElement, data?: string): DOMMatrix {
  const style = getComputedStyle(element);
  const isOwnBox = data && style.transformBox !== 'view-box';
  const box = isOwnBox ? computeBounds(flattenPath(data, FINE_SCALE).flat()) : undefined;
  const size = box ? computeSize(box) : getViewSize(element);
  const origin = parsePoint(style.transformOrigin, size);
  const [x, y] = [origin.x + (box?.left ?? 0), origin.y + (box?.top ?? 0)];
  const move = parsePoint(style.translate, size);
  const [across = 1, down = across] = style.scale === 'none' ? [] : split(style.scale).map(Number);
  const matrix = new DOMMatrix()
    .translate(x + move.x, y + move.y)
    .rotate(parseLength(split(style.rotate).at(-1)))
    .scale(across, down);
  if (style.transform !== 'none') matrix.multiplySelf(new DOMMatrix(style.transform));
  else for (const step of element.transform.animVal) matrix.multiplySelf(step.matrix);
  return matrix.translate(-x, -y);
}

function formatRect(x: number, y: number, width: number, height: number, rx = 0, ry = 0): string {
  const arc = (dx: number, dy: number) => `a${rx} ${ry} 0 0 1 ${dx} ${dy}`;
  const [across, down] = [width - 2 * rx, height - 2 * ry];
  return [
    `M${x + rx} ${y}`,
    `h${across}${arc(rx, ry)}`,
    `v${down}${arc(-rx, ry)}`,
    `h${-across}${arc(-rx, -ry)}`,
    `v${-down}${arc(rx, -ry)}`,
  ].join('');
}

/** A shape's outline as path data. It comes from styles, as Firefox measures nothing in a <clipPath>. */
function getData(shape: SVGGraphicsElement, style: CSSStyleDeclaration): string {
  const name = shape.localName;
  if (name === 'path') {
    return style.getPropertyValue('d').split('"')[1] ?? shape.getAttribute('d') ?? '';
  }
  if (name === 'polygon' || name === 'polyline') return `M${shape.getAttribute('points') ?? ''}`;
  if (name === 'text') {
    // Text counts with its box, and cuts nothing where that is not known.
    const { x, y, width, height } = shape.getBBox();
    return width ? formatRect(x, y, width, height) : formatRect(-WIDE, -WIDE, 2 * WIDE, 2 * WIDE);
  }
  const view = getViewSize(shape);
  const getWhole = (property: string) => (HORIZONTAL.includes(property) ? view.width : view.height);
  const read = (property: string, whole = getWhole(property)) => {
    const value = style.getPropertyValue(property);
    return value === 'auto' ? undefined : parseLength(value, whole);
  };
  const radius = name === 'circle' ? read('r', computeDiagonal(view)) : undefined;
  const rx = radius ?? read('rx') ?? read('ry') ?? 0;
  const ry = radius ?? read('ry') ?? rx;
  if (name !== 'rect') {
    return formatRect((read('cx') ?? 0) - rx, (read('cy') ?? 0) - ry, 2 * rx, 2 * ry, rx, ry);
  }
  const [width, height] = [read('width') ?? 0, read('height') ?? 0];
  const [x, y] = [read('x') ?? 0, read('y') ?? 0];
  return formatRect(x, y, width, height, Math.min(rx, width / 2), Math.min(ry, height / 2));
}

/** The children of a <clipPath>, whose union shows. `space` and `units` go around its transform. */
export function getSvgPaths(clipPath: SVGClipPathElement, space: DOMMatrix, units: DOMMatrix) {
  const outer = space.multiply(getMatrix(clipPath)).multiply(units);
  return [...clipPath.children].flatMap((child): Path | [] => {
    const use = isKind(child, 'SVGUseElement') ? child : undefined;
    const shape = (use ? getLinked(use, use.href.animVal) : child) as SVGGraphicsElement | null;
    if (!shape?.matches('path, polygon, polyline, rect, circle, ellipse, text')) return [];
    const [own, style] = [getComputedStyle(child), getComputedStyle(shape)];
    if (own.visibility !== 'visible' || [own.display, style.display].includes('none')) return [];
    const placed = use && getMatrix(use).translate(use.x.animVal.value, use.y.animVal.value);
    const data = getData(shape, style);
    const { a, b, c, d, e, f } = outer.multiply(placed).multiply(getMatrix(shape, data));
    const evenOdd = [own.clipRule, style.clipRule].includes('evenodd');
    return { data, evenOdd, matrix: { a, b, c, d, e, f } };
  });
}
