import { hasKeyword } from '../../overlay/computed-styles.ts';
import { getRect } from '../../overlay/geometry/client-rects.ts';
import { getRenderParent } from '../../overlay/geometry/flat-tree.ts';
import { getBox } from '../../overlay/geometry/get-box.ts';
import { isInlineBox, type TransformCache } from '../../overlay/geometry/get-transform.ts';
import { isSameRect, type Rect } from '../../overlay/geometry/shapes.ts';
import {
  getIframeMatrix,
  getInnerViewport,
  toPageMatrix,
} from '../../overlay/iframes/iframe-space.ts';
import { getOuterIframe } from '../../overlay/iframes/iframe-tree.ts';
import { type Clip, computeClip, NO_CLIP, type Shape } from './compute-clip.ts';
import { clipsOverflow, containsPaint, getOverflowShape } from './get-overflow-shape.ts';
import { getOwnShapes } from './get-own-shapes.ts';
import { getReferenceBox } from './get-reference-box.ts';
import { parseClipRect } from './parse-shape.ts';

/**
 * The clips that an element hands to its children. A positioned child escapes the overflow of
 * everything between it and its containing block. `undefined` lets nothing through.
 */
type Inner = Record<'flow' | 'absolute' | 'fixed', Clip | undefined>;

const FILTERS = ['filter', 'backdrop-filter'];
const TRANSFORMS = ['transform', 'translate', 'rotate', 'scale', 'perspective', 'offset-path'];

/** Whether the element is the containing block of fixed descendants. */
function holdsFixed(element: Element, style: CSSStyleDeclaration): boolean {
  const isSet = (name: string) =>
    (style.getPropertyValue(name) || 'none') !== 'none' ||
    style.willChange.split(', ').includes(name);
  if (FILTERS.some(isSet)) return true;
  return (
    !isInlineBox(element, style) &&
    (TRANSFORMS.some(isSet) ||
      hasKeyword(style.contain, ['layout']) ||
      containsPaint(style) ||
      style.transformStyle === 'preserve-3d')
  );
}

/** What an element's styles mean for clipping. Scrolling does not change them. */
export interface Traits {
  style: CSSStyleDeclaration;
  position: keyof Inner;
  renderParent: Element | null;
  /** Whether it has a property that cuts or hides it together with all that is inside it. */
  cutsItself: boolean;
  /** What those properties let through, once it has been needed. */
  shapes?: Shape[];
  /** The rest is read once the element is met as an ancestor. */
  parent?: { boxless: boolean; positioned: boolean; clips: boolean; holdsFixed?: boolean };
  /** Its last cut of overflow. A scroller mostly stays where it is while its content moves. */
  overflow?: { outer: Clip; bounds: Rect; inner: Clip | undefined };
}

/** The value of the older `clip` property, which cuts only an element that is out of the flow. */
function getLegacyClip(style: CSSStyleDeclaration, position: keyof Inner): string | undefined {
  if (position === 'flow') return undefined;
  const value = style.getPropertyValue('clip');
  return value.startsWith('rect') ? value : undefined;
}

/**
 * Returns a function that finds where an element can show. Use a new one for each frame. The
 * two caches may be kept for as long as styles stay the same.
 */
export function createClipReader(transforms: TransformCache, traits: Map<Element, Traits>) {
  const known = new Map<Element | Document, Inner>();

  function getTraits(element: Element): Traits {
    let own = traits.get(element);
    if (own) return own;
    const style = getComputedStyle(element);
    const given = style.position;
    const position = given === 'absolute' || given === 'fixed' ? given : 'flow';
    const cuts =
      style.opacity === '0' ||
      style.clipPath !== 'none' ||
      style.maskImage !== 'none' ||
      !!getLegacyClip(style, position);
    const cutsItself = cuts && style.display !== 'contents';
    own = { style, position, renderParent: getRenderParent(element), cutsItself };
    traits.set(element, own);
    return own;
  }

  function cutOwn(element: Element, own: Traits, outer: Clip | undefined) {
    if (!outer || !own.cutsItself) return outer;
    if (own.style.opacity === '0') return undefined;
    const box = getBox(element, transforms);
    if (!own.shapes) {
      const legacy = getLegacyClip(own.style, own.position);
      own.shapes = getOwnShapes(element, own.style, box).concat(
        legacy ? parseClipRect(legacy, box) : [],
      );
    }
    const matrix = toPageMatrix(box.matrix, element.ownerDocument);
    return own.shapes.reduce<Clip | undefined>(
      (clip, shape) => computeClip(clip, shape, matrix),
      outer,
    );
  }

  function cutOverflow(element: Element, own: Traits, outer: Clip) {
    const bounds = getRect(element);
    if (own.overflow?.outer !== outer || !isSameRect(own.overflow.bounds, bounds)) {
      const box = getBox(element, transforms, bounds);
      const matrix = toPageMatrix(box.matrix, element.ownerDocument);
      const inner = computeClip(outer, getOverflowShape(element, own.style, box), matrix);
      own.overflow = { outer, bounds, inner };
    }
    return own.overflow.inner;
  }

  function getInner(element: Element, outer: Inner): Inner {
    const own = getTraits(element);
    const { style } = own;
    own.parent ??= {
      boxless: style.display === 'contents',
      positioned: style.position !== 'static',
      clips: clipsOverflow(element, style),
    };
    if (own.parent.boxless) return outer;
    let flow = cutOwn(element, own, outer[own.position]);
    if (flow && own.parent.clips) flow = cutOverflow(element, own, flow);
    if (flow === outer.fixed && flow === outer.absolute && flow === outer.flow) return outer;
    own.parent.holdsFixed ??= holdsFixed(element, style);
    if (own.parent.holdsFixed) return { flow, absolute: flow, fixed: flow };
    return {
      flow,
      absolute: own.parent.positioned ? flow : cutOwn(element, own, outer.absolute),
      fixed: cutOwn(element, own, outer.fixed),
    };
  }

  /** Where a document can show: anywhere, or in the content box of its iframe. */
  function getViewportClip(inner: Document): Clip | undefined {
    const [iframe, matrix] = [getOuterIframe(inner), getIframeMatrix(inner)];
    if (!iframe || !matrix) return NO_CLIP;
    const { style } = getTraits(iframe);
    if (style.visibility !== 'visible' || iframe.checkVisibility?.() === false) return undefined;
    const box = getBox(iframe, transforms);
    const content = computeClip(
      getClip(iframe),
      getReferenceBox(iframe, style, 'content-box', box),
      toPageMatrix(box.matrix, iframe.ownerDocument),
    );
    return computeClip(content, { rect: getInnerViewport(inner) }, matrix);
  }

  function getOutermost(owner: Document): Inner {
    let inner = known.get(owner);
    if (!inner) {
      const clip = getViewportClip(owner);
      inner = { flow: clip, absolute: clip, fixed: clip };
      known.set(owner, inner);
    }
    return inner;
  }

  function getOuter(element: Element, { renderParent }: Traits): Inner {
    const unknown: Element[] = [];
    let inner: Inner | undefined;
    for (let each = renderParent; each; each = getTraits(each).renderParent) {
      inner = known.get(each);
      if (inner) break;
      unknown.push(each);
    }
    inner ??= getOutermost(element.ownerDocument);
    for (const each of unknown.reverse()) {
      inner = getInner(each, inner);
      known.set(each, inner);
    }
    return inner;
  }

  function getClip(element: Element): Clip | undefined {
    const own = getTraits(element);
    return cutOwn(element, own, getOuter(element, own)[own.position]);
  }

  return getClip;
}
