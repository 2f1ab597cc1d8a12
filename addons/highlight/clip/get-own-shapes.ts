import { getSharedState } from '../../api/shared-state.ts';
import type { Box } from '../../overlay/geometry/get-box.ts';
import { isSvgContent } from '../../overlay/geometry/get-transform.ts';
import { type Linear, transformPoint, transformRect } from '../../overlay/geometry/matrix.ts';
import { computeSize, type Size } from '../../overlay/geometry/shapes.ts';
import { isKind } from '../../overlay/is-kind.ts';
import { combineAreas } from './combine-areas.ts';
import type { RoundRect, Shape } from './compute-clip.ts';
import { flattenPath } from './flatten-path.ts';
import { getReferenceBox } from './get-reference-box.ts';
import { getLinked, getSvgPaths, isDisplayed } from './get-svg-paths.ts';
import { split } from './parse-length.ts';
import { type Path, parsePathData } from './parse-path.ts';
import { parseEllipse, parseInset } from './parse-shape.ts';

/** A shape, or paths whose union is yet to be flattened into one. */
type Source = Shape | Path[];

/** A computed `clip-path` such as `circle(50%) content-box`. Either half may be missing. */
const SHAPE_AND_BOX = /^(?:(\w+)\((.*)\))? ?(.*)/;
const QUOTED_TEXT = /"(?:\\.|[^"\\])*"/g;
/** A scroll changes the last digits of a measured size, so only this many count. */
const SIZE_DIGITS = 5;
/** A scale is rounded up to a power of two, unless its logarithm is only this much over one. */
const SCALE_SLACK = 0.1;

const computeScale = ({ a, b, c, d }: Linear) => Math.max(Math.hypot(a, b), Math.hypot(c, d));

/** A <clipPath> can itself be clipped by another. `seen` ends a circle of them. */
function getLinkedSources(element: Element, url: string, size: Size, seen: Element[]): Source[] {
  const target = getLinked(seen.at(-1) ?? element, url);
  if (!isKind(target, 'SVGClipPathElement') || seen.includes(target)) return [];
  if (!isDisplayed(target)) return [];
  const { x, y } = isSvgContent(element) ? element.getBBox() : { x: 0, y: 0 };
  const isRelative = target.clipPathUnits.animVal === SVGUnitTypes.SVG_UNIT_TYPE_OBJECTBOUNDINGBOX;
  const units = new DOMMatrix(isRelative ? [size.width, 0, 0, size.height, x, y] : undefined);
  return [
    getSvgPaths(target, new DOMMatrix().translate(-x, -y), units),
    ...getLinkedSources(element, getComputedStyle(target).clipPath, size, [...seen, target]),
  ];
}

function getClipSources(element: Element, style: CSSStyleDeclaration, size: Size): Source[] {
  const value = style.clipPath;
  if (value === 'none') return [];
  if (value.startsWith('url(')) return getLinkedSources(element, value, size, []);
  const [, name, text = '', box = ''] = SHAPE_AND_BOX.exec(value) ?? [];
  const reference = getReferenceBox(element, style, box, size);
  if (!name) return [reference];
  const inner = computeSize(reference.rect);
  const matrix = { a: 1, b: 0, c: 0, d: 1, e: reference.rect.left, f: reference.rect.top };
  if (['polygon', 'shape', 'path'].includes(name)) {
    return [
      [{ data: parsePathData(name, text, inner), evenOdd: text.startsWith('evenodd'), matrix }],
    ];
  }
  if (!['inset', 'circle', 'ellipse'].includes(name)) return [];
  const { rect, radii } =
    name === 'inset' ? parseInset(text, inner) : parseEllipse(text, inner, name === 'circle');
  const [{ x: left, y: top }, , { x: right, y: bottom }] = transformRect(matrix, rect);
  return [{ rect: { top, right, bottom, left }, radii }];
}

/** Nothing shows outside the `mask-clip` boxes of a mask's layers. An SVG <mask> has none. */
function getMaskSources(element: Element, style: CSSStyleDeclaration, size: Size): Source[] {
  const names = style.maskClip.split(', ');
  // A URL can hold commas and brackets. All that matters of it is whether it names an element.
  const namesElement = (url: string) => url.includes('#') && !url.startsWith('"data:');
  const images = style.maskImage.replace(QUOTED_TEXT, (url) => (namesElement(url) ? '#' : ''));
  const boxes = [];
  for (const [index, image] of split(images, ',').entries()) {
    const name = names[index % names.length] as string;
    if (image === 'none') continue;
    if (name === 'no-clip' || image === 'url(#)') return [];
    boxes.push(getReferenceBox(element, style, name, size));
  }
  // The boxes lie inside each other, so the largest is their union.
  const span = ({ rect }: RoundRect) => rect.right - rect.left + rect.bottom - rect.top;
  return boxes.sort((a, b) => span(b) - span(a)).slice(0, 1);
}

function flatten(paths: Path[], scale: number): Shape {
  const areas = paths.map(({ data, evenOdd, matrix }) => ({
    evenOdd,
    rings: flattenPath(data, scale * computeScale(matrix)).map((ring) =>
      ring.map((point) => transformPoint(matrix, point)),
    ),
  }));
  return { points: combineAreas(areas) };
}

/** @internal */
declare module '../../api/shared-state.ts' {
  interface SharedStates {
    'highlight-clips': WeakMap<Element, { key: string; shapes: Shape[] }>;
  }
}

/** What an element's `clip-path` and `mask` let through. It flattens only paths that have changed. */
export function getOwnShapes(element: Element, style: CSSStyleDeclaration, box: Box): Shape[] {
  // Both are rounded, so that a scroll or an animated scale mostly finds its shapes in the cache.
  const round = (length: number) => Number(length.toPrecision(SIZE_DIGITS));
  const size = { width: round(box.width), height: round(box.height) };
  const scale = 2 ** Math.ceil(Math.log2(computeScale(box.matrix)) - SCALE_SLACK);
  const sources = [
    ...getClipSources(element, style, size),
    ...getMaskSources(element, style, size),
  ];
  const cache = getSharedState('highlight-clips', () => new WeakMap());
  const key = JSON.stringify([scale, sources]);
  const last = cache.get(element);
  if (last?.key === key) return last.shapes;
  const shapes = sources.map((each) => (Array.isArray(each) ? flatten(each, scale) : each));
  cache.set(element, { key, shapes });
  return shapes;
}
