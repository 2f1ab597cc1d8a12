import { transformPoint, transformRect } from '../../overlay/geometry/matrix.ts';
import {
  computeBounds,
  computeCenter,
  computeIntersection,
  computeSize,
  type Point,
  type Rect,
} from '../../overlay/geometry/shapes.ts';
import type { BoxModel } from '../model/get-box-model.ts';
import { computeInnerRects, type Edges } from '../model/get-edges.ts';
import type { Fragment } from '../model/get-fragments.ts';
import {
  computeOutward,
  expand,
  isLeftOrRight,
  mapSides,
  SIDES,
  type Side,
} from '../model/sides.ts';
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
/** More gaps than this share their labels, as all gaps of one type have one size. */
const MAX_GAP_LABELS = 6;
const FROM_INSIDE_OUT = ['padding', 'scrollbar', 'border', 'margin'] as const;

const grow = (rect: Rect, by: number) =>
  expand(
    rect,
    mapSides(() => by),
  );

/** The part of the viewport that some points span. It may be as thin as a line. */
export const computeShownPart = (points: Point[], viewport: Rect): Rect | undefined =>
  computeIntersection(grow(computeBounds(points), 0.01), viewport);

/** The box that a small element's labels stay out of. */
export function computeKeepOut({ fragments, box }: BoxModel): Rect | undefined {
  const { a, b, c, d } = box.matrix;
  const shortest = Math.min(box.width * Math.hypot(a, b), box.height * Math.hypot(c, d));
  const isSmall =
    shortest < SMALL || fragments.some((each) => each.box.height < SMALL && each.box !== box);
  return isSmall ? computeBounds(box.quad) : undefined;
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

function addSideLabels(scene: Scene, model: BoxModel, options: SceneOptions, avoid?: Rect): void {
  for (const band of FROM_INSIDE_OUT) {
    for (const side of SIDES) {
      const pieces = model.fragments.filter(({ edges }) => !isZero(edges[band][side]));
      if (side === 'bottom') pieces.reverse();
      const anchor = pieces
        .map((piece) => computeVisibleMiddle(computeMidline(piece, band, side), options.viewport))
        .find(Boolean);
      if (!anchor) continue;
      const value = model.edges[band][side];
      const plain = formatLength(value, options);
      let content: Pick<Label, 'text' | 'offGrid'> = formatSpacing(value, options);
      if (band === 'border') content = { text: plain };
      if (band === 'scrollbar') content = { text: `scrollbar ${plain}` };
      if (band === 'margin' && model.autoMargins.includes(side))
        content = { text: `auto ${plain}` };
      const { a, b, c, d } = model.box.matrix;
      const sign = computeOutward(side);
      const step = isLeftOrRight(side) ? { x: sign, y: 0 } : { x: 0, y: sign };
      const outward = transformPoint({ a, b, c, d, e: 0, f: 0 }, step);
      scene.labels.push({ kind: band, ...content, anchor, outward, avoid });
    }
  }
}

function addContentLabels(scene: Scene, model: BoxModel, options: SceneOptions, avoid?: Rect) {
  const isSplit = model.fragments.length > 1;
  const whole = formatSize(model.size, options);
  for (const { box, edges } of model.fragments) {
    const { content } = computeInnerRects(box, edges);
    const size = isSplit ? computeSize(content) : model.contentSize;
    const text = formatSize(size, options);
    const shown = computeShownPart(transformRect(box.matrix, content), options.viewport);
    // Outside a small element, the tag says the same.
    if (!shown || (avoid && text === whole) || isZero(size.width + size.height)) continue;
    const placing = isSplit ? { optional: true } : { avoid, outward: { x: 0, y: 1 } };
    scene.labels.push({ kind: 'content', text, anchor: computeCenter(shown), ...placing });
  }
}

function addGapLabels(scene: Scene, { gaps }: BoxModel, options: SceneOptions, avoid?: Rect) {
  for (const type of ['column', 'row']) {
    const labels = gaps.flatMap(({ type: own, size, quad: [p, q, r, s] }): Label[] => {
      if (own !== type || isZero(size)) return [];
      const isTall = Math.hypot(s.x - p.x, s.y - p.y) > Math.hypot(q.x - p.x, q.y - p.y);
      const midline: Segment = isTall
        ? [computeMiddle(p, q), computeMiddle(s, r)]
        : [computeMiddle(p, s), computeMiddle(q, r)];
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
  const avoid = computeKeepOut(model);
  const adders = avoid ? [addSideLabels, addContentLabels] : [addContentLabels, addSideLabels];
  for (const add of [...adders, addGapLabels]) add(scene, model, options, avoid);
}
