import { getZoom } from './client-rects.ts';
import { getRenderParent } from './flat-tree.ts';
import { getSvgMatrix } from './get-svg-matrix.ts';
import { computeScaling, type Linear, multiply } from './matrix.ts';

/** What an element and its ancestors do to its shape. `getBox` adds the position. */
export interface Transform extends Linear {
  /** Whether a 3D transform takes part. The four numbers then mean nothing. */
  is3d: boolean;
}

/** Lets many elements share their ancestors' reads. Use a new one for each frame. */
export type TransformCache = Map<Element, Transform>;

const NONE: Transform = { ...computeScaling(1), is3d: false };
const IN_3D: Transform = { ...NONE, is3d: true };
/** Replaced elements and form controls, which are one box even with `display: inline`. */
const ALWAYS_ONE_BOX = new Set([
  ...['audio', 'canvas', 'embed', 'iframe', 'img', 'object', 'svg', 'video'],
  ...['button', 'fieldset', 'input', 'meter', 'progress', 'select', 'textarea'],
]);
/** The values of `display` that take no transform, besides those of an inline box. */
const UNTRANSFORMABLE = ['contents', 'table-column', 'table-column-group'];
/** An entry of a matrix that is smaller than this is zero, but for rounding. */
const NEAR_ZERO = 1e-9;
/** A pair of brackets with all that is in it, which may be one more level of them. */
const BRACKETS = /\([^()]*(\([^()]*\)[^()]*)*\)/g;

/** Whether `element` is drawn in an SVG's coordinates, and so has no CSS box. */
export const isSvgContent = (element: Element): element is SVGGraphicsElement =>
  'getBBox' in element &&
  !!(element as SVGGraphicsElement).ownerSVGElement &&
  element.parentElement?.localName !== 'foreignObject';

/** Whether `element` flows with text, so that it can wrap and takes no size or transform. */
export const isInlineBox = (element: Element, { display }: CSSStyleDeclaration): boolean =>
  (display === 'inline' || display === 'ruby' || display === 'inline list-item') &&
  !ALWAYS_ONE_BOX.has(element.localName);

const isSet = (value: string | undefined): value is string => !!value && value !== 'none';

function parseTransform(value: string): Linear | undefined {
  const matrix = new DOMMatrixReadOnly(value);
  const { m13, m14, m23, m24, m31, m32, m34, m43, m44 } = matrix;
  const depthEntries = [m13, m14, m23, m24, m31, m32, m34, m43, m44 - 1];
  return depthEntries.every((entry) => Math.abs(entry) < NEAR_ZERO) ? matrix : undefined;
}

/** A computed `rotate` is an angle in degrees, after an optional axis name or vector. */
function parseRotate(value: string): Linear | undefined {
  const parts = value.split(' ');
  const degrees = Number.parseFloat(parts.pop() as string);
  const [x = 0, y = 0, z = 1] = parts[0] === 'z' ? [] : parts.map(Number);
  if ((x !== 0 || y !== 0) && degrees % 360 !== 0) return undefined;
  const angle = (Math.sign(z) * degrees * Math.PI) / 180;
  return { a: Math.cos(angle), b: Math.sin(angle), c: -Math.sin(angle), d: Math.cos(angle) };
}

function parseScale(value: string): Linear {
  const [x = 1, y = x] = value.split(' ').map(Number);
  return computeScaling(x, y);
}

/** Whether a computed `translate` has a third part. Its first two may be `calc()` with spaces. */
function movesInDepth(value: string): boolean {
  const [, , depth = ''] = value.replace(BRACKETS, '').split(' ');
  return !!Number.parseFloat(depth);
}

/** The element's own transforms, outermost first. `undefined` stands for one in 3D. */
function getSteps(element: Element, style: CSSStyleDeclaration): (Linear | undefined)[] {
  const { translate, rotate, scale, transform } = style;
  const steps = [];
  if (isSet(translate) && movesInDepth(translate)) steps.push(undefined);
  if (isSet(rotate)) steps.push(parseRotate(rotate));
  if (isSet(scale)) steps.push(parseScale(scale));
  if (isSet(transform)) steps.push(parseTransform(transform));
  const ignored =
    steps.length > 0 &&
    !isSvgContent(element) &&
    (isInlineBox(element, style) || UNTRANSFORMABLE.includes(style.display));
  return ignored ? [] : steps;
}

function getOwnTransform(
  element: Element,
  parent: Transform | undefined,
  cache?: TransformCache,
): Transform {
  const outer = parent ?? NONE;
  if (outer.is3d) return outer;
  const style = getComputedStyle(element);
  const steps = getSteps(element, style);
  if (steps.includes(undefined)) return IN_3D;
  if (isSvgContent(element)) {
    const { a, b, c, d } = getSvgMatrix(element, (svg) => getTransform(svg, cache)) ?? outer;
    return { a, b, c, d, is3d: false };
  }
  // Zoom is inherited, so unlike a transform it follows an element into the top layer.
  const zoom = parent ? Number(style.zoom) || 1 : getZoom(element);
  if (zoom !== 1) steps.push(computeScaling(zoom));
  return steps.length > 0 ? { ...(steps as Linear[]).reduce(multiply, outer), is3d: false } : outer;
}

/**
 * How one of the element's own CSS pixels maps to the viewport, through every `transform`,
 * `rotate`, `scale`, `zoom` and SVG coordinate system on it and above it.
 */
export function getTransform(element: Element, cache?: TransformCache): Transform {
  const unknown: Element[] = [];
  let known: Transform | undefined;
  for (let each: Element | null = element; each; each = getRenderParent(each)) {
    known = cache?.get(each);
    if (known) break;
    unknown.push(each);
  }
  for (const each of unknown.reverse()) {
    known = getOwnTransform(each, known, cache);
    cache?.set(each, known);
  }
  return known as Transform;
}
