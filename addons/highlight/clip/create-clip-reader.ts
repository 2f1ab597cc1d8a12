import { getRenderParent } from '../../overlay/geometry/flat-tree.ts';
import { getBox } from '../../overlay/geometry/get-box.ts';
import { isInlineBox, type TransformCache } from '../../overlay/geometry/get-transform.ts';
import { type Clip, computeClip, NO_CLIP } from './compute-clip.ts';
import { clipsOverflow, getOverflowShape } from './get-overflow-shape.ts';
import { parseClipPath, parseClipRect } from './parse-shape.ts';

/**
 * The clips that an element hands to its children. A positioned child escapes the overflow of
 * everything between it and its containing block. `undefined` lets nothing through.
 */
type Inner = Record<'flow' | 'absolute' | 'fixed', Clip | undefined>;

const OPEN: Inner = { flow: NO_CLIP, absolute: NO_CLIP, fixed: NO_CLIP };
const CLOSED: Inner = { flow: undefined, absolute: undefined, fixed: undefined };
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
      /layout|paint|strict|content/.test(style.contain) ||
      /auto|hidden/.test(style.contentVisibility) ||
      style.transformStyle === 'preserve-3d')
  );
}

/** Returns a function that finds where an element can show. Use a new one for each frame. */
export function createClipReader(transforms: TransformCache) {
  const known = new Map<Element, Inner>();

  /** Applies the properties that cut an element together with all that is inside it. */
  function cutOwn(element: Element, style: CSSStyleDeclaration, outer: Clip | undefined) {
    if (!outer || style.opacity === '0') return undefined;
    const { clipPath } = style;
    const legacy = /absolute|fixed/.test(style.position) ? style.getPropertyValue('clip') : '';
    if (clipPath === 'none' && !legacy.startsWith('rect')) return outer;
    const box = getBox(element, transforms);
    return [
      parseClipPath(clipPath, box),
      legacy.startsWith('rect') && parseClipRect(legacy, box),
    ].reduce(
      (clip: Clip | undefined, shape) => (shape ? computeClip(clip, shape, box.matrix) : clip),
      outer,
    );
  }

  const choose = (outer: Inner, position: string) =>
    outer[position === 'absolute' || position === 'fixed' ? position : 'flow'];

  function getInner(element: Element, outer: Inner): Inner {
    if (outer === CLOSED) return outer;
    const style = getComputedStyle(element);
    if (style.display === 'contents') return outer;
    if (style.opacity === '0') return CLOSED;
    const { position } = style;
    let flow = cutOwn(element, style, choose(outer, position));
    if (flow && clipsOverflow(element, style)) {
      const box = getBox(element, transforms);
      flow = computeClip(flow, getOverflowShape(element, style, box), box.matrix);
    }
    if (flow === outer.fixed && flow === outer.absolute && flow === outer.flow) return outer;
    if (holdsFixed(element, style)) return { flow, absolute: flow, fixed: flow };
    return {
      flow,
      absolute: position === 'static' ? cutOwn(element, style, outer.absolute) : flow,
      fixed: cutOwn(element, style, outer.fixed),
    };
  }

  function getOuter(element: Element): Inner {
    const unknown: Element[] = [];
    let inner: Inner | undefined;
    for (let each = getRenderParent(element); each; each = getRenderParent(each)) {
      inner = known.get(each);
      if (inner) break;
      unknown.push(each);
    }
    inner ??= OPEN;
    for (const each of unknown.reverse()) {
      inner = getInner(each, inner);
      known.set(each, inner);
    }
    return inner;
  }

  return (element: Element, style: CSSStyleDeclaration): Clip | undefined =>
    cutOwn(element, style, choose(getOuter(element), style.position));
}
