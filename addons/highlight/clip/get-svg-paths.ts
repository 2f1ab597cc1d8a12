import { getFlatParent } from '../../overlay/geometry/flat-tree.ts';
import { computeBounds, computeSize } from '../../overlay/geometry/shapes.ts';
import { isKind } from '../../overlay/is-kind.ts';
import { flattenPath } from './flatten-path.ts';
import { getViewSize } from './get-reference-box.ts';
import { computeDiagonal, parseLength, parsePoint, split } from './parse-length.ts';
import type { Path } from './parse-path.ts';

/** The element that a link, or a computed `url()`, names in the tree of `element`. */
export function getLinked(element: Element, link: string): Element | null {
  const [, file, id = ''] = /^(?:url\(")?([^#]*)#([^"]*)/.exec(link) ?? [];
  if (file && file !== element.ownerDocument.URL.split('#')[0]) return null;
  const root = element.getRootNode() as Document | ShadowRoot;
  // A stray percent sign is part of the name.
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
  const box = isOwnBox ? computeBounds(flattenPath(data, 100).flat()) : undefined;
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
  const [w, h] = [width - 2 * rx, height - 2 * ry];
  return `M${x + rx} ${y}h${w}${arc(rx, ry)}v${h}${arc(-rx, ry)}h${-w}${arc(-rx, -ry)}v${-h}${arc(rx, -ry)}`;
}

/** A shape's outline as path data. It comes from styles, as Firefox measures nothing in a <clipPath>. */
function getData(shape: SVGGraphicsElement, style: CSSStyleDeclaration): string {
  const name = shape.localName;
  if (name === 'path') {
    return style.getPropertyValue('d').split('"')[1] ?? shape.getAttribute('d') ?? '';
  }
  if (name.startsWith('poly')) return `M${shape.getAttribute('points') ?? ''}`;
  if (name === 'text') {
    // Text counts with its box, and cuts nothing where that is not known.
    const { x, y, width, height } = shape.getBBox();
    return width ? formatRect(x, y, width, height) : formatRect(-1e5, -1e5, 2e5, 2e5);
  }
  const view = getViewSize(shape);
  const read = (property: string, whole = /x|width/.test(property) ? view.width : view.height) => {
    const value = style.getPropertyValue(property);
    return value === 'auto' ? undefined : parseLength(value, whole);
  };
  const radius = name === 'circle' ? read('r', computeDiagonal(view)) : undefined;
  const rx = radius ?? read('rx') ?? read('ry') ?? 0;
  const ry = radius ?? read('ry') ?? rx;
  if (name !== 'rect') {
    return formatRect((read('cx') ?? 0) - rx, (read('cy') ?? 0) - ry, 2 * rx, 2 * ry, rx, ry);
  }
  const [x = 0, y = 0, w = 0, h = 0] = ['x', 'y', 'width', 'height'].map((each) => read(each));
  return formatRect(x, y, w, h, Math.min(rx, w / 2), Math.min(ry, h / 2));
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
