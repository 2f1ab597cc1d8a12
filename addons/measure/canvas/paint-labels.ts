import { roundToDevicePixel } from '../../overlay/geometry/pixel-grid.ts';
import {
  computeCenter,
  computeCorners,
  computeSize,
  type Rect,
} from '../../overlay/geometry/shapes.ts';
import { layoutLabels } from '../scene/layout-labels.ts';
import type { Label } from '../scene/scene.ts';
import { LABEL_COLORS, OFF_GRID_COLOR } from './colors.ts';
import { strokeWithHalo } from './paint-shapes.ts';

type Context = CanvasRenderingContext2D;
type Placed = Label & { place: Rect };

const FONT = '600 11px ui-monospace, SFMono-Regular, Menlo, Consolas, monospace';
const PADDING = 6;
/** The height of a digit. Labels are centred on digits, not on the font's whole height. */
const TEXT_HEIGHT = 8;
const HEIGHT = TEXT_HEIGHT + 2 * PADDING;
const RADIUS = 4;
/** A label further than this from what it names gets a line to it. */
const LEADER_FROM = 6;
const LEADER_COLOR = '#3c424d';
const LEADER_WIDTH = 0.75;

const isTag = ({ kind }: Label) => kind === 'tag' || kind === 'pin';

function place(context: Context, labels: Label[], viewport: Rect, obstacles: Rect[]): Placed[] {
  const requests = labels.map((label) => {
    const width = Math.ceil(context.measureText(label.text).width) + 2 * PADDING;
    const room = Math.floor(computeSize(viewport).width);
    const { anchor, outward, avoid, optional } = label;
    return { anchor, outward, avoid, optional, width: Math.min(width, room), height: HEIGHT };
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
  strokeWithHalo(
    context,
    kind === 'distance' ? LABEL_COLORS[kind].fill : LEADER_COLOR,
    LEADER_WIDTH,
  );
}

function paintLabel(context: Context, { kind, text, offGrid, place }: Placed, ratio: number): void {
  const { fill, edge, text: color } = LABEL_COLORS[kind];
  const { width, height } = computeSize(place);
  const snap = (value: number) => roundToDevicePixel(value, ratio);
  // Two fills cost less than a fill and a stroke.
  const fillBox = (inset: number, style: string) => {
    const [left, top] = [snap(place.left) + inset, snap(place.top) + inset];
    context.beginPath();
    context.roundRect(left, top, width - 2 * inset, height - 2 * inset, RADIUS - inset);
    context.fillStyle = style;
    context.fill();
  };
  fillBox(0, offGrid && kind !== 'distance' ? OFF_GRID_COLOR : edge);
  fillBox(offGrid ? 2 : 1, fill);
  context.fillStyle = color;
  const { x, y } = computeCenter(place);
  context.fillText(text, x, snap(y + TEXT_HEIGHT / 2), Math.max(1, width - PADDING));
}

/** Lays labels out and paints them. Returns the points that they and their lines span. */
export function paintLabels(context: Context, labels: Label[], viewport: Rect, obstacles: Rect[]) {
  const ratio = devicePixelRatio;
  context.font = FONT;
  context.textAlign = 'center';
  context.direction = 'ltr';
  let placed = place(context, labels, viewport, obstacles);
  // Tags come last so that they make way, but they are the last thing to leave out.
  const tags = labels.filter(isTag);
  if (placed.filter(isTag).length < tags.length) {
    const others = labels.filter((label) => !isTag(label));
    placed = place(context, [...tags, ...others], viewport, obstacles);
  }
  for (const label of placed) {
    if (!isTag(label) && label.kind !== 'content') paintLeader(context, label);
  }
  for (const label of placed) paintLabel(context, label, ratio);
  return placed.flatMap(({ anchor, place }) => [anchor, ...computeCorners(place)]);
}
