import { getFlatParent } from '../../overlay/geometry/flat-tree.ts';
import { getBox } from '../../overlay/geometry/get-box.ts';
import { transformRect } from '../../overlay/geometry/matrix.ts';
import { computeIntersection, type Rect } from '../../overlay/geometry/shapes.ts';
import type { MeasuredGap } from '../types.ts';
import {
  type Axis,
  computeFlexGaps,
  computeGapSpans,
  computeRect,
  computeTracks,
} from './compute-gaps.ts';
import { computeInnerRects, getEdges } from './get-edges.ts';
import { getFlexItems } from './get-flex-items.ts';
import type { Fragment } from './get-fragments.ts';
import { computeLocalRect } from './get-local-rect.ts';
import { getUnresolvedValue, resolveLength } from './lengths.ts';
import { placePseudoItems } from './place-pseudo-items.ts';
import { computeFlow, computeSpan, isLeftOrRight, OPPOSITE, SIDES, type Span } from './sides.ts';

type GapType = MeasuredGap['type'];
type LocalGaps = Record<GapType, Rect[]>;

interface Container {
  element: Element;
  style: CSSStyleDeclaration;
  whole: Fragment;
  /** The content box, moved by the container's own scrolling. */
  content: Rect;
  axes: Record<GapType, Axis>;
}

/** An alignment as it counts along a flex axis, which `-reverse` has turned round. */
function computeFlexAlignment(value: string, { from }: Axis, reversal: string): string {
  if (/left|right/.test(value)) return value.endsWith(from) ? 'start' : 'end';
  if (!reversal.endsWith('reverse') || value.includes('flex-')) return value;
  return value.replace(/start|end/, (end) => (end === 'end' ? 'start' : 'end'));
}

function getFlexGaps({ element, style, whole, content, axes }: Container): LocalGaps {
  const isRow = style.flexDirection.startsWith('row');
  const flip = (axis: Axis, value: string) =>
    value.endsWith('reverse') ? { ...axis, from: OPPOSITE[axis.from] } : axis;
  const { items, isPartial } = getFlexItems(element, whole.box);
  const layout = {
    content,
    main: flip(isRow ? axes.column : axes.row, style.flexDirection),
    cross: flip(isRow ? axes.row : axes.column, style.flexWrap),
    wraps: style.flexWrap !== 'nowrap',
    stretches: !isPartial && /normal|stretch/.test(style.alignContent),
  };
  const placed = placePseudoItems({
    ...layout,
    items,
    justify: computeFlexAlignment(style.justifyContent, layout.main, style.flexDirection),
    alignLines: computeFlexAlignment(style.alignContent, layout.cross, style.flexWrap),
    alignItems: computeFlexAlignment(style.alignItems, layout.cross, style.flexWrap),
  });
  const { main, cross } = computeFlexGaps({ ...layout, items: placed });
  return isRow ? { column: main, row: cross } : { column: cross, row: main };
}

/** A subgrid has the gaps of its parent that cross it, at its own size if it sets one. */
function getSubgridSpans({ element, style, whole, content, axes }: Container, type: GapType) {
  let parent = getFlatParent(element);
  while (parent && getComputedStyle(parent).display === 'contents') parent = getFlatParent(parent);
  if (!parent) return [];
  const outer = getContainer(parent);
  const axis = axes[type];
  const area = computeSpan(content, axis.from);
  if (style.getPropertyValue(`${type}-gap`) === 'normal') axis.gap = outer.axes[type].gap;
  const outerGaps = getGridGaps(outer)[type];
  return outerGaps
    .map((rect) => {
      const local = computeLocalRect(transformRect(outer.whole.box.matrix, rect), whole.box.matrix);
      const { start, end } = computeSpan(local, axis.from);
      return { start: (start + end - axis.gap) / 2, end: (start + end + axis.gap) / 2 };
    })
    .filter(({ start, end }) => start > area.start && end < area.end);
}

/** The pixel sizes in a computed template such as `[start] 100px 50px [end]`. */
function parseTrackSizes(template: string): number[] {
  const withoutLineNames = template.replace(/\[.*?\]/g, '');
  return (withoutLineNames.match(/\S+px/g) ?? []).map(Number.parseFloat);
}

function getGridAxis(container: Container, type: GapType): { cover: Span; gaps: Span[] } {
  const { element, style, content, axes } = container;
  const { from, gap } = axes[type];
  const area = computeSpan(content, from);
  const template = style.getPropertyValue(`grid-template-${type}s`);
  if (template.startsWith('subgrid'))
    return { cover: area, gaps: getSubgridSpans(container, type) };

  let sizes = parseTrackSizes(template);
  // The empty tracks of auto-fit collapse, and their gaps with them.
  if (sizes.includes(0)) {
    const stated = getUnresolvedValue(element, `grid-template-${type}s`);
    if (stated?.includes('auto-fit') ?? true) sizes = sizes.filter(Boolean);
  }
  const startSide = style.direction === 'ltr' ? 'left' : 'right';
  const given = type === 'row' ? style.alignContent : style.justifyContent;
  const alignment = given.replace(/left|right/, (side) => (side === startSide ? 'start' : 'end'));
  const tracks = computeTracks(sizes, gap, area, alignment);
  const cover = { start: tracks[0]?.start ?? area.start, end: tracks.at(-1)?.end ?? area.end };
  return { cover, gaps: computeGapSpans(tracks, gap) };
}

function getGridGaps(container: Container): LocalGaps {
  const { column, row } = container.axes;
  const [columns, rows] = [getGridAxis(container, 'column'), getGridAxis(container, 'row')];
  return {
    column: columns.gaps.map((gap) => computeRect(gap, column.from, rows.cover, row.from)),
    row: rows.gaps.map((gap) => computeRect(gap, row.from, columns.cover, column.from)),
  };
}

const scrolls = (element: Element, style: CSSStyleDeclaration) =>
  style.overflow !== 'visible' && element !== element.ownerDocument.scrollingElement;

function getContainer(element: Element, style = getComputedStyle(element), known?: Fragment) {
  const box = known?.box ?? getBox(element);
  const whole = known ?? { box, edges: getEdges(element, style, box) };
  const content = { ...computeInnerRects(box, whole.edges).content };
  if (scrolls(element, style)) {
    for (const side of SIDES) {
      content[side] -= isLeftOrRight(side) ? element.scrollLeft : element.scrollTop;
    }
  }
  const { inlineStart, blockStart } = computeFlow(style);
  const getAxis = (value: string, from: Axis['from']): Axis => {
    const { start, end } = computeSpan(content, from);
    return { from, gap: resolveLength(value, () => end - start) };
  };
  const column = getAxis(style.columnGap, inlineStart);
  return {
    element,
    style,
    whole,
    content,
    axes: { column, row: getAxis(style.rowGap, blockStart) },
  };
}

/** The gaps of a flex or grid container, without those that it has scrolled out of sight. */
export function getGaps(
  element: Element,
  style: CSSStyleDeclaration,
  whole: Fragment,
): MeasuredGap[] {
  const isGrid = style.display.endsWith('grid');
  if (!isGrid && !style.display.endsWith('flex')) return [];
  const container = getContainer(element, style, whole);
  const { axes } = container;
  if (!isGrid && !axes.column.gap && !axes.row.gap) return [];
  const gaps = isGrid ? getGridGaps(container) : getFlexGaps(container);
  const clip = scrolls(element, style) && computeInnerRects(whole.box, whole.edges).client;
  return (['column', 'row'] as const).flatMap((type) =>
    gaps[type].flatMap((rect) => {
      const shown = computeIntersection(rect, clip || rect);
      const size = axes[type].gap;
      return shown ? { type, size, quad: transformRect(whole.box.matrix, shown) } : [];
    }),
  );
}
