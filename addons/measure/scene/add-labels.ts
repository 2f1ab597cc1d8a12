import { transformPoint, transformRect } from '../../overlay/geometry/matrix.ts';
import {
  computeBounds,
  computeCenter,
  computeDistance,
  computeIntersection,
  computeSize,
  type Point,
  type Quad,
  type Rect,
} from '../../overlay/geometry/shapes.ts';
import type { BoxModel } from '../model/get-box-model.ts';
import { computeInnerRects, type Edges } from '../model/get-edges.ts';
import type { Fragment } from '../model/get-fragments.ts';
import { computeOutward, grow, isLeftOrRight, SIDES, type Side } from '../model/sides.ts';
import { formatLength, formatSize, formatSpacing, isZero } from './format.ts';
import {
  computeMiddle,
  computeVisibleMiddle,
  type Label,
  type Scene,
  type SceneOptions,
  type Segment,
} from './scene.ts';

/** An element that is shown narrower or lower than this gets its labels outside. */
const SMALL = 30;
/** A line of content narrower than this would be hidden by its own label. */
const CRAMPED = 110;
/** More gaps than this share their labels, as all gaps of one type have one size. */
const MAX_GAP_LABELS = 6;
/** Gives a line an area, so that it can intersect the viewport. */
const HAIR = 0.01;
const FROM_INSIDE_OUT = ['padding', 'scrollbar', 'border', 'margin'] as const;

/** The part of the viewport that some points span. It may be as thin as a line. */
export const computeShownPart = (points: Point[], viewport: Rect): Rect | undefined =>
  computeIntersection(grow(computeBounds(points), HAIR), viewport);

/** The box that labels stay out of, if this piece of an element is small. */
function computeKeepOut({ box }: Fragment): Rect | undefined {
  const { a, b, c, d } = box.matrix;
  const shortest = Math.min(box.width * Math.hypot(a, b), box.height * Math.hypot(c, d));
  return shortest < SMALL ? computeBounds(box.quad) : undefined;
}

/** The line along the middle of one side of a band. */
function computeMidline({ box, edges }: Fragment, band: keyof Edges, side: Side): Segment {
  const rects = computeInnerRects(box, edges);
  const inner = {
    padding: rects.content,
    scrollbar: rects.client,
    border: rects.padding,
    margin: rects.border,
  }[band];
  const at = inner[side] + (computeOutward(side) * edges[band][side]) / 2;
  const ends = isLeftOrRight(side) ? { left: at, right: at } : { top: at, bottom: at };
  const [from, , to] = transformRect(box.matrix, { ...rects.content, ...ends });
  return [from, to];
}

function computeSideText(
  model: BoxModel,
  band: keyof Edges,
  side: Side,
  options: SceneOptions,
): Pick<Label, 'text' | 'offGrid'> {
  const value = model.edges[band][side];
  const plain = formatLength(value, options);
  if (band === 'border') return { text: plain };
  if (band === 'scrollbar') return { text: `scrollbar ${plain}` };
  if (band === 'margin' && model.autoMargins.includes(side)) return { text: `auto ${plain}` };
  return formatSpacing(value, options);
}

function addSideLabels(scene: Scene, model: BoxModel, options: SceneOptions): void {
  for (const band of FROM_INSIDE_OUT) {
    for (const side of SIDES) {
      const pieces = model.fragments.filter(({ edges }) => !isZero(edges[band][side]));
      if (side === 'bottom') pieces.reverse();
      const getAnchor = (piece: Fragment) =>
        computeVisibleMiddle(computeMidline(piece, band, side), options.viewport);
      const piece = pieces.find(getAnchor);
      const anchor = piece && getAnchor(piece);
      if (!anchor) continue;
      const content = computeSideText(model, band, side, options);
      const { a, b, c, d } = model.box.matrix;
      const sign = computeOutward(side);
      const step = isLeftOrRight(side) ? { x: sign, y: 0 } : { x: 0, y: sign };
      const outward = transformPoint({ a, b, c, d, e: 0, f: 0 }, step);
      scene.labels.push({ kind: band, ...content, anchor, outward, avoid: computeKeepOut(piece) });
    }
  }
}

function computeContentLabels(model: BoxModel, options: SceneOptions): Label[] {
  const isSplit = model.fragments.length > 1;
  const whole = formatSize(model.size, options);
  return model.fragments.flatMap((piece): Label[] => {
    const { content } = computeInnerRects(piece.box, piece.edges);
    const size = isSplit ? computeSize(content) : model.contentSize;
    const text = formatSize(size, options);
    const quad = transformRect(piece.box.matrix, content);
    const shown = computeShownPart(quad, options.viewport);
    if (!shown || isZero(size.width + size.height)) return [];
    const label = { kind: 'content', text, anchor: computeCenter(shown) } as const;
    if (isSplit) return [{ ...label, optional: true }];
    const room = computeSize(computeBounds(quad));
    const isCramped = !!computeKeepOut(piece) || (room.width < CRAMPED && room.height < SMALL);
    // Where it would be in the way, a label that only repeats the tag is left out.
    if (text === whole && (isCramped || model.gaps.length > 0)) return [];
    const outside = { avoid: computeBounds(piece.box.quad), outward: { x: 0, y: 1 } };
    return [{ ...label, ...(isCramped && outside) }];
  });
}

/** The line along the middle of a gap, in its longer direction. */
function computeGapMidline([topLeft, topRight, bottomRight, bottomLeft]: Quad): Segment {
  const isTall = computeDistance(topLeft, bottomLeft) > computeDistance(topLeft, topRight);
  return isTall
    ? [computeMiddle(topLeft, topRight), computeMiddle(bottomLeft, bottomRight)]
    : [computeMiddle(topLeft, bottomLeft), computeMiddle(topRight, bottomRight)];
}

function addGapLabels(scene: Scene, model: BoxModel, options: SceneOptions): void {
  const avoid = computeKeepOut(model);
  for (const type of ['column', 'row']) {
    const labels = model.gaps.flatMap(({ type: own, size, quad }): Label[] => {
      if (own !== type || isZero(size)) return [];
      const midline = computeGapMidline(quad);
      // A quarter of the way along, since the content's label and crossing gaps are in the middle.
      const middle = computeVisibleMiddle(midline, options.viewport);
      const anchor = middle && computeVisibleMiddle([midline[0], middle], options.viewport);
      return anchor ? [{ kind: 'gap', ...formatSpacing(size, options), anchor, avoid }] : [];
    });
    const kept = labels.length > MAX_GAP_LABELS ? labels.slice(0, 1) : labels;
    scene.labels.push(...kept.map((label, index) => ({ ...label, optional: index > 0 })));
  }
}

/** Adds a label for each side of each band that is in view, for the content, and for the gaps. */
export function addLabels(scene: Scene, model: BoxModel, options: SceneOptions): void {
  const content = computeContentLabels(model, options);
  const isInside = ({ avoid, optional }: Label) => !avoid && !optional;
  scene.labels.push(...content.filter(isInside));
  addSideLabels(scene, model, options);
  addGapLabels(scene, model, options);
  scene.labels.push(...content.filter((label) => !isInside(label)));
}
