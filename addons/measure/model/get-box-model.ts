import { getRect, getZoom } from '../../overlay/geometry/client-rects.ts';
import {
  type Box,
  computeBox,
  computeUntransformedSize,
  getBox,
} from '../../overlay/geometry/get-box.ts';
import { getLayoutSize } from '../../overlay/geometry/get-layout-size.ts';
import { isInlineBox, isSvgContent } from '../../overlay/geometry/get-transform.ts';
import { computeScaling, transformRect } from '../../overlay/geometry/matrix.ts';
import { computeBounds, computeSize, type Size } from '../../overlay/geometry/shapes.ts';
import type { BoxQuads, MeasuredGap, Measurements, Sides } from '../types.ts';
import { computeInnerRects, type Edges, getEdges } from './get-edges.ts';
import { type Fragment, getFragments } from './get-fragments.ts';
import { getGaps } from './get-gaps.ts';
import { computeBoxAround } from './get-local-rect.ts';
import { getScrollbars } from './get-scrollbars.ts';
import { getStrokedBox } from './get-stroked-box.ts';
import { getUnresolvedValue } from './lengths.ts';
import { computeFlow, expand, isLeftOrRight, mapSides, SIDES, type Side } from './sides.ts';

/** All that is read from the page about one element. The rest is computed from this. */
export interface BoxModel extends Fragment {
  size: Size;
  contentSize: Size;
  /** The margin of the one box around all fragments. DevTools takes every inline as horizontal. */
  outerMargin: Sides;
  isInline: boolean;
  fragments: Fragment[];
  gaps: MeasuredGap[];
  autoMargins: Side[];
  fallback: Measurements['fallback'];
}

/** A size this near to a whole number is that number: under a transform, and under zoom. */
const TRANSFORM_ERROR = 0.01;
const ZOOM_ERROR = 0.05;
/** A multiple of the steps per pixel that browsers lay out in: 64, and 60 in Firefox. */
const COMMON_STEPS = 960;
/** How far a content size can be off, once two paddings have been rounded to such steps. */
const PADDING_ERROR = 0.04;
/** How far a box may be from its rounded `offsetWidth` and `offsetHeight`, and from its bounds. */
const OFFSET_TOLERANCE = 1.5;
const BOUNDS_TOLERANCE = 3;

export const hasBox = (element: Element): boolean => element.getClientRects().length > 0;

export function computeQuads({ box, edges }: Fragment): BoxQuads {
  const { border, padding, content } = computeInnerRects(box, edges);
  return {
    margin: transformRect(box.matrix, expand(border, edges.margin)),
    border: transformRect(box.matrix, border),
    padding: transformRect(box.matrix, padding),
    content: transformRect(box.matrix, content),
  };
}

/** Takes out what a transform's float error and zoom's 1/64 px steps add to a size. */
function computeCleanSize(element: Element, { width, height, matrix }: Box): Size {
  if (matrix.a === 1 && matrix.d === 1 && !matrix.b && !matrix.c) return { width, height };
  const zoom = getZoom(element);
  const clean = (length: number) => {
    const whole = Math.round(length);
    if (Math.abs(length - whole) < (zoom === 1 ? TRANSFORM_ERROR : ZOOM_ERROR / zoom)) return whole;
    return zoom === 1 ? Math.round(length * COMMON_STEPS) / COMMON_STEPS : length;
  };
  return { width: clean(width), height: clean(height) };
}

function computeContentSize(size: Size, edges: Edges, style: CSSStyleDeclaration): Size {
  const content = computeSize(computeInnerRects(size, edges).content);
  if (style.boxSizing === 'border-box') return content;
  // Layout rounds padding to 1/64 px, so subtracting it would turn a width of 200 into 199.99.
  const prefer = (stated: number, derived: number) =>
    Math.abs(stated - derived) < PADDING_ERROR && !Number.isInteger(derived) ? stated : derived;
  return {
    width: prefer(Number.parseFloat(style.width), content.width),
    height: prefer(Number.parseFloat(style.height), content.height),
  };
}

/** Whether something we cannot read shapes the box: a motion path, or a closed shadow root. */
function hasUnknownTransform(element: Element, box: Box): boolean {
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  if (offsetWidth === undefined) return false;
  const tolerance = OFFSET_TOLERANCE / Math.min(1, getZoom(element));
  const bounds = getRect(element);
  const expected = computeSize(computeBounds(box.quad));
  return (
    Math.max(Math.abs(box.width - offsetWidth), Math.abs(box.height - offsetHeight)) > tolerance ||
    Math.abs(expected.width - bounds.width) + Math.abs(expected.height - bounds.height) >
      BOUNDS_TOLERANCE
  );
}

/** Why an element's true shape cannot be drawn, if it cannot. */
function getFallback(element: Element, box: Box, isInline: boolean): BoxModel['fallback'] {
  if (box.is3d) return '3d';
  const isWhole = !isInline && element.getClientRects().length === 1;
  return isWhole && hasUnknownTransform(element, box) ? 'unknown-transform' : null;
}

/** The bounding box, with the bands drawn in proportion to the element's layout size. */
function getFallbackBox(element: Element): Box {
  const bounds = getRect(element);
  const size = isSvgContent(element) ? element.getBBox() : getLayoutSize(element);
  const scaling = computeScaling(bounds.width / size.width || 1, bounds.height / size.height || 1);
  const isUsable = Number.isFinite(scaling.a + scaling.d);
  return isUsable
    ? computeBox(scaling, size, bounds)
    : computeBox(computeScaling(1), bounds, bounds);
}

export function getBoxModel(element: Element): BoxModel {
  const style = getComputedStyle(element);
  const isSvg = isSvgContent(element);
  const isInline = !isSvg && isInlineBox(element, style);
  let box = getBox(element);
  const edges = getEdges(element, style, box);
  const bounds = computeBounds(box.quad);
  if (!isSvg && !computeUntransformedSize(box.matrix, bounds)) {
    // The size came from styles, whose borders are not the ones that a table uses.
    box = computeBox(box.matrix, getLayoutSize(element, edges.border), bounds);
  }
  const fallback = getFallback(element, box, isInline);
  if (fallback) {
    box = getFallbackBox(element);
    edges.scrollbar = getScrollbars(element, style, box, edges.border);
  } else if (isSvg) box = getStrokedBox(element, box);

  const whole = { box, edges };
  const fragments = fallback || isSvg ? [whole] : getFragments(element, style, whole);
  if (fragments[0] !== whole) {
    const corners = fragments.flatMap((each) => each.box.quad);
    box = computeBoxAround(corners, box.matrix);
  }
  const { margin } = edges;
  if (isInline) {
    // Margins do nothing across a line of text.
    const across = isLeftOrRight(computeFlow(style).blockStart);
    edges.margin = mapSides((side) => (isLeftOrRight(side) === across ? 0 : margin[side]));
  }

  const size = computeCleanSize(element, box);
  return {
    box,
    edges,
    size,
    contentSize: computeContentSize(size, edges, style),
    outerMargin: isInline ? { ...margin, top: 0, bottom: 0 } : margin,
    isInline,
    fragments,
    gaps: fallback || fragments.length > 1 ? [] : getGaps(element, style, whole),
    autoMargins: SIDES.filter(
      (side) => edges.margin[side] && getUnresolvedValue(element, `margin-${side}`) === 'auto',
    ),
    fallback,
  };
}
