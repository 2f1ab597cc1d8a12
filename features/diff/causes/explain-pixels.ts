import type { Rect } from '../../../stories/protocol/diff-report.ts';
import { toMark } from '../compare/compare-content.ts';
import type { PixelDifference } from '../compare/compare-pixels.ts';
import type { Difference } from '../compare/compare-takes.ts';
import { hasArea, paints, type TreeElement } from '../compare/page.ts';
import type { ElementPair } from '../compare/pair-elements.ts';
import type { Finding } from '../finding.ts';
import { SIDES } from '../take.ts';

/** How far an element may draw outside its box for no stated reason, as a letter's tail does. */
const SPILL = 4;
/** A list's marker hangs outside its item. */
const MARKER_SPILL = 48;
const SPILLING = /^(box-shadow|text-shadow|filter|outline-(width|offset)|stroke-width|font-size)$/;
const PSEUDO_SPILLING = /^(top|right|bottom|left|width|height|margin-\w+)$/;
/** These cannot change a pixel themselves, but only through a style. */
const NOT_DRAWN = /^(class|style|id|for|name|role|title|tabindex|(data|aria)-.*)$/;

const WHOLE_PAGE: Rect = [0, 0, 1e6, 1e6];

/** Where an element may draw. */
function computeExtent({ tag, rect, style, text }: TreeElement): Rect {
  const isPseudo = tag.startsWith('::');
  if (tag === '::backdrop' || (isPseudo && style.position === 'fixed')) return WHOLE_PAGE;
  let spill = tag === '::marker' ? MARKER_SPILL : SPILL;
  for (const [name, value] of Object.entries(style)) {
    if (!SPILLING.test(name) && !(isPseudo && PSEUDO_SPILLING.test(name))) continue;
    const lengths = [...value.matchAll(/([\d.]+)px/g)].map(([, length]) => Number(length));
    const sum = lengths.reduce((all, length) => all + length, 0);
    // A blur reaches further than its radius, and only text reaches out by its size.
    spill +=
      name === 'font-size'
        ? text
          ? sum / 2
          : 0
        : isPseudo && PSEUDO_SPILLING.test(name)
          ? sum
          : sum * 3;
  }
  const [x, y, width, height] = rect;
  return [x - spill, y - spill, width + 2 * spill, height + 2 * spill];
}

/** The parts of the page where what was found accounts for other pixels. */
function listExplained({ takes, trees, restyled, moved }: Difference, findings: Finding[]): Rect[] {
  const extents = SIDES.flatMap((side) => {
    const tree = trees[side];
    const changed = [
      ...restyled.map((pair) => pair[side]),
      ...findings.flatMap(({ marks }) => marks.flatMap((mark) => tree[mark[side] ?? -1] ?? [])),
    ];
    // The root's background is that of the whole page.
    if (changed.some(({ tag }) => tag === 'html' || tag === 'body')) return [WHOLE_PAGE];
    const drawn = new Set<TreeElement>();
    for (const element of changed.toSorted((one, other) => one.index - other.index)) {
      if (!drawn.has(element))
        for (const each of tree.slice(element.index, element.end)) drawn.add(each);
    }
    // Text flows around whatever changes beside it.
    for (const { parent } of [...changed, ...moved.map((pair) => pair[side])])
      if (tree[parent]?.text) drawn.add(tree[parent]);
    for (const { [side]: element } of moved) {
      const clips = element.style['overflow-x'] || element.style['overflow-y'];
      if (element.text || clips || paints(element)) drawn.add(element);
    }
    return [...drawn].map(computeExtent);
  });
  const { base, head } = takes;
  const [width, height] = [Math.min(base.width, head.width), Math.min(base.height, head.height)];
  return [...extents, [width, 0, 1e6, 1e6], [0, height, 1e6, 1e6]];
}

const contains = ([x, y, width, height]: Rect, [left, top, across, down]: Rect) =>
  x - SPILL <= left &&
  y - SPILL <= top &&
  x + width + SPILL >= left + across &&
  y + height + SPILL >= top + down;

const overlaps = ([x, y, width, height]: Rect, [left, top, across, down]: Rect) =>
  x <= left + across && left <= x + width && y <= top + down && top <= y + height;

function compareAttributes(pair: ElementPair): Finding[] {
  const [was = {}, now = {}] = [pair.base.attributes, pair.head.attributes];
  return Object.keys({ ...was, ...now })
    .filter((name) => was[name] !== now[name] && !NOT_DRAWN.test(name))
    .map((name) => ({
      kind: 'attribute',
      element: pair.head.label,
      name,
      old: was[name] ?? null,
      new: now[name] ?? null,
      mayFollowLayout: true,
      marks: [toMark(pair)],
    }));
}

/** The attributes, such as a shape's `points`, that differ where pixels do. */
export function findDrawnAttributes({ pairs }: Difference, pixels: PixelDifference): Finding[] {
  const areas = pixels.findAreas([]);
  return pairs
    .filter(({ base, head }) =>
      areas.some((area) => overlaps(base.rect, area) || overlaps(head.rect, area)),
    )
    .flatMap(compareAttributes);
}

/** A patch of pixels that differ where nothing that was found can reach. */
export interface StrayArea {
  rect: Rect;
  /** The innermost element that it lies in. */
  around?: ElementPair;
}

export function findStrayAreas(
  difference: Difference,
  pixels: PixelDifference,
  found: Finding[],
): StrayArea[] {
  const visible = found.filter(({ marks }) => marks.length);
  const areas = pixels.findAreas(visible.length ? listExplained(difference, visible) : []);
  return areas.map((rect) => ({
    rect,
    around: difference.pairs.findLast(
      ({ head }) => hasArea(head) && !head.tag.startsWith('::') && contains(head.rect, rect),
    ),
  }));
}
