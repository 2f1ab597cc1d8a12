import {
  computeCenter,
  computeCorners,
  computeSize,
  type Rect,
} from '../../overlay/geometry/shapes.ts';
import { layoutLabels } from '../scene/layout-labels.ts';
import type { Label } from '../scene/scene.ts';
import { LABEL_COLORS, LIGHT, OFF_GRID_COLOR } from './colors.ts';
import { strokeWithHalo } from './paint-shapes.ts';

type Context = CanvasRenderingContext2D;
type Placed = Label & { place: Rect };

const FONT = '600 11px ui-monospace, SFMono-Regular, Menlo, Consolas, monospace';
const PADDING = 6;
/** The height of a digit. Labels are centred on digits, not on the font's whole height. */
const TEXT_HEIGHT = 8;
const RADIUS = 4;
/** A label further than this from what it names gets a line to it. */
const LEADER_FROM = 6;

const isTag = ({ kind }: Label) => kind === 'tag' || kind === 'pin';

function place(context: Context, labels: Label[], viewport: Rect, obstacles: Rect[]): Placed[] {
  const requests = labels.map((label) => {
    const width = Math.ceil(context.measureText(label.text).width) + 2 * PADDING;
    const room = Math.floor(computeSize(viewport).width);
    return { ...label, width: Math.min(width, room), height: TEXT_HEIGHT + 2 * PADDING };
  });
  const places = layoutLabels(requests, viewport, obstacles);
  return labels.flatMap((label, i) => (places[i] ? { ...label, place: places[i] } : []));
}

function paintLeader(context: Context, { kind, anchor, place }: Placed): void {
  const x = Math.max(place.left, Math.min(place.right, anchor.x));
  const y = Math.max(place.top, Math.min(place.bottom, anchor.y));
  if (Math.hypot(x - anchor.x, y - anchor.y) < LEADER_FROM) return;
  context.beginPath();
  context.moveTo(x, y);
  context.lineTo(anchor.x, anchor.y);
  strokeWithHalo(context, kind === 'distance' ? LABEL_COLORS[kind].fill : '#3c424d', 0.75);
}

function paintLabel(context: Context, { kind, text, offGrid, place }: Placed): void {
  const { fill, text: color } = LABEL_COLORS[kind];
  const { width, height } = computeSize(place);
  const { a: ratio } = context.getTransform();
  const snap = (value: number) => Math.round(value * ratio) / ratio;
  const inset = offGrid ? 1 : 0.5;
  const [left, top] = [snap(place.left) + inset, snap(place.top) + inset];
  context.beginPath();
  context.roundRect(left, top, width - 2 * inset, height - 2 * inset, RADIUS);
  context.fillStyle = fill;
  context.fill();
  const edge = color === LIGHT ? `${LIGHT}b3` : '#00000059';
  context.strokeStyle = offGrid && color !== LIGHT ? OFF_GRID_COLOR : edge;
  context.lineWidth = 2 * inset;
  context.stroke();
  context.fillStyle = color;
  const { x, y } = computeCenter(place);
  context.fillText(text, x, snap(y + TEXT_HEIGHT / 2), Math.max(1, width - PADDING));
}

/** Lays labels out and paints them. Returns the points that they and their lines span. */
export function paintLabels(context: Context, labels: Label[], viewport: Rect, obstacles: Rect[]) {
  context.font = FONT;
  context.textAlign = 'center';
  context.direction = 'ltr';
  let placed = place(context, labels, viewport, obstacles);
  // Tags come last so that they make way, but they are the last thing to leave out.
  const tags = labels.filter(isTag);
  if (placed.filter(isTag).length < tags.length) {
    placed = place(context, [...tags, ...labels.filter((l) => !isTag(l))], viewport, obstacles);
  }
  for (const label of placed) {
    if (!isTag(label) && label.kind !== 'content') paintLeader(context, label);
  }
  for (const label of placed) paintLabel(context, label);
  return placed.flatMap(({ anchor, place }) => [anchor, ...computeCorners(place)]);
}
