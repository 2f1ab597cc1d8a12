import {
  computeBounds,
  computeDistance,
  computeIntersection,
  type Point,
  type Quad,
  type Rect,
} from '../../overlay/geometry/shapes.ts';
import type { Scene, Segment } from '../scene/scene.ts';
import { BAND_COLORS, HATCH_COLORS, LIGHT, PIN_COLOR } from './colors.ts';

type Context = CanvasRenderingContext2D;

const HATCH_STEP = 7;
/** How far the tick at each end of a ruler reaches to either side. */
const TICK = 4;
const LINE_WIDTHS = { pin: 2, guide: 1, ruler: 1.5 };
const GUIDE_DASHES = [4, 3];

function trace(context: Context, points: readonly Point[]): void {
  for (const [index, { x, y }] of points.entries()) {
    if (index === 0) context.moveTo(x, y);
    else context.lineTo(x, y);
  }
  if (points.length > 2) context.closePath();
}

/** Strokes the current path with a light edge, so that it shows on any page. */
export function strokeWithHalo(context: Context, color: string, width: number): void {
  context.strokeStyle = `${LIGHT}cc`;
  context.lineWidth = width + 2;
  context.stroke();
  context.strokeStyle = color;
  context.lineWidth = width;
  context.stroke();
}

function paintHatch(context: Context, { kind, quad }: Scene['hatches'][number], viewport: Rect) {
  const area = computeIntersection(computeBounds(quad), viewport);
  if (!area) return;
  context.save();
  context.beginPath();
  trace(context, quad);
  context.fillStyle = HATCH_COLORS[kind].fill;
  context.fill();
  context.clip();
  // Each line is x + y = sum, so that the lines of gaps that cross meet.
  const first = Math.floor((area.left + area.top) / HATCH_STEP) * HATCH_STEP;
  context.strokeStyle = HATCH_COLORS[kind].line;
  context.lineWidth = 1;
  context.beginPath();
  for (let sum = first; sum < area.right + area.bottom; sum += HATCH_STEP) {
    const from = Math.max(area.left, sum - area.bottom) - 1;
    const to = Math.min(area.right, sum - area.top) + 1;
    context.moveTo(from, sum - from);
    context.lineTo(to, sum - to);
  }
  context.stroke();
  context.restore();
}

function traceRuler(context: Context, [from, to]: Segment): void {
  const length = computeDistance(from, to);
  if (!length) return;
  const [dx, dy] = [((to.y - from.y) / length) * TICK, ((from.x - to.x) / length) * TICK];
  trace(context, [from, to]);
  for (const { x, y } of [from, to]) {
    context.moveTo(x - dx, y - dy);
    context.lineTo(x + dx, y + dy);
  }
}

function paintInside(context: Context, clips: Quad[] | undefined, paint: () => void): void {
  context.save();
  for (const quad of clips ?? []) {
    context.beginPath();
    trace(context, quad);
    context.clip();
  }
  paint();
  context.restore();
}

function paintBands(context: Context, scene: Scene, viewport: Rect): void {
  for (const { kind, outer, inner } of scene.bands) {
    if (inner?.every(({ x, y }, i) => x === outer[i]?.x && y === outer[i]?.y)) continue;
    context.beginPath();
    trace(context, outer);
    if (inner) trace(context, inner);
    context.fillStyle = BAND_COLORS[kind];
    context.fill('evenodd');
  }
  for (const hatch of scene.hatches) paintHatch(context, hatch, viewport);
}

/** Paints everything in a scene but its labels. */
export function paintShapes(context: Context, scene: Scene, viewport: Rect): void {
  paintInside(context, scene.clips, () => paintBands(context, scene, viewport));
  if (scene.pins.length === 0) return;

  paintInside(context, scene.pinClips, () => {
    context.beginPath();
    for (const quad of scene.pins) trace(context, quad);
    strokeWithHalo(context, PIN_COLOR, LINE_WIDTHS.pin);
  });
  context.beginPath();
  for (const guide of scene.guides) trace(context, guide);
  context.setLineDash(GUIDE_DASHES);
  strokeWithHalo(context, PIN_COLOR, LINE_WIDTHS.guide);
  context.setLineDash([]);
  context.beginPath();
  for (const ruler of scene.rulers) traceRuler(context, ruler);
  strokeWithHalo(context, PIN_COLOR, LINE_WIDTHS.ruler);
}
