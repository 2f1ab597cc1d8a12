import {
  computeArea,
  computeIntersection,
  computeSize,
  computeUnion,
  type Point,
  type Rect,
  type Size,
} from '../../../addons/overlay/geometry/shapes.ts';
import type { Rect as Box, LayoutBox, Shot } from '../../../stories/protocol/diff-report.ts';

export const SIDES = ['base', 'head'] as const;
export type Side = (typeof SIDES)[number];
export type Layouts = Partial<Record<Side, LayoutBox[]>>;

/** Where in a shot there is something to see, in the story's pixels. */
export interface Focus {
  /** As large as both pictures. */
  page: Size;
  /** All that the story draws. */
  content: Rect;
  /** The elements that changed, or else the content. */
  changed: Rect;
  /** The first of those elements. */
  first: Rect;
  /** Each of them, from the top down. */
  marked: Rect[];
}

/** A box with this share of the page's width or area is a wrapper, and shows nothing of its own. */
const WRAPPER_SHARE = 0.85;
/** The room that stays around what is shown, in pixels of the screen. */
const ROOM = 16;
/** Smaller than this, text is hard to read. So less of the story is shown instead. */
const READABLE_SCALE = 0.75;
const MIN_PANE_WIDTH = 240;
const MIN_CROP_SCALE = 0.5;

const toRect = ([left, top, width, height]: Box): Rect => ({
  left,
  top,
  right: left + width,
  bottom: top + height,
});

function listContent(boxes: LayoutBox[], page: Size): Box[] {
  const parents = new Set(boxes.map(({ parent }) => parent));
  return boxes
    .filter(({ rect }, index) => !parents.has(index) || rect[2] < page.width * WRAPPER_SHARE)
    .map(({ rect }) => rect);
}

export function computeFocus(shot: Shot, layouts: Layouts, cause?: string): Focus {
  const page = {
    width: Math.max(shot.base?.width ?? 0, shot.head?.width ?? 0),
    height: Math.max(shot.base?.height ?? 0, shot.head?.height ?? 0),
  };
  const whole = toRect([0, 0, page.width, page.height]);
  const unite = (boxes: (Box | undefined)[]) => {
    const rects = boxes
      .flatMap((box) => (box && computeIntersection(toRect(box), whole)) ?? [])
      .filter((rect) => computeArea(rect) > 0)
      .filter((rect) => computeArea(rect) < computeArea(whole) * WRAPPER_SHARE);
    return rects.length ? computeUnion(rects) : undefined;
  };
  const own = shot.marks.filter((mark) => mark.cause === cause);
  const marked = (own.length ? own : shot.marks).flatMap(
    (mark) =>
      unite([mark.rect, ...SIDES.map((side) => layouts[side]?.[mark[side] ?? -1]?.rect)]) ?? [],
  );
  const drawn = unite(SIDES.flatMap((side) => listContent(layouts[side] ?? [], page))) ?? whole;
  return {
    page,
    content: computeUnion([drawn, ...marked]),
    changed: marked.length ? computeUnion(marked) : drawn,
    first: marked[0] ?? drawn,
    marked: marked.toSorted((a, b) => a.top - b.top || a.left - b.left),
  };
}

const computeFit = (area: Rect, view: Size) => (view.width - 2 * ROOM) / computeSize(area).width;

/** Up to 100%: the whole story's width if that stays readable, or else that of what changed. */
export function computeScale({ page, content, changed }: Focus, view: Size): number {
  const forContent = computeFit(content, view);
  const wanted =
    forContent >= READABLE_SCALE ? forContent : Math.min(READABLE_SCALE, computeFit(changed, view));
  const forPage = view.width / page.width;
  // A scrollbar is not worth a few percent.
  return Math.min(1, wanted < Math.min(1, forPage * 1.1) ? forPage : Math.max(wanted, forPage));
}

/** The scroll position that centres the most that fits: the story, what changed, or the first of that. */
export function computeScroll(focus: Focus, view: Size, scale: number): Point {
  const along = (start: 'left' | 'top', end: 'right' | 'bottom', size: keyof Size) => {
    const fits = (area: Rect) => (area[end] - area[start]) * scale <= view[size];
    const area = [focus.content, focus.changed, focus.first].find(fits);
    const position = area
      ? ((area[start] + area[end]) * scale - view[size]) / 2
      : focus.first[start] * scale - ROOM;
    return Math.round(Math.max(0, Math.min(position, focus.page[size] * scale - view[size])));
  };
  return { x: along('left', 'right', 'width'), y: along('top', 'bottom', 'height') };
}

/** The scroll position for the next changed element that is out of view. After the last comes the first. */
export function computeNextScroll(
  focus: Focus,
  view: Size,
  scale: number,
  from: Point,
): Point | undefined {
  const shown = toRect([from.x / scale, from.y / scale, view.width / scale, view.height / scale]);
  const isInView = (rect: Rect) => {
    const part = computeIntersection(rect, shown);
    return !!part && computeArea(part) >= Math.min(computeArea(rect), computeArea(shown)) / 2;
  };
  const stops = focus.marked.map((rect) => ({
    isInView: isInView(rect),
    ...computeScroll({ ...focus, content: rect, changed: rect, first: rect }, view, scale),
  }));
  const isHere = ({ x, y }: Point) => Math.abs(x - from.x) + Math.abs(y - from.y) < ROOM;
  const here = stops.findLastIndex(isHere);
  const after = (here < 0 ? stops.findIndex((stop) => stop.isInView) : here) + 1;
  return [...stops.slice(after), ...stops].find((stop) => !stop.isInView && !isHere(stop));
}

/** Whether two pictures show larger one above the other, with all that changed still in view. */
export function prefersStack(focus: Focus, stage: Size): boolean {
  const beside = computeScale(focus, { ...stage, width: stage.width / 2 });
  const above = computeScale(focus, stage);
  const fits = computeSize(focus.changed).height * above + 4 * ROOM <= stage.height / 2;
  return stage.width < 2 * MIN_PANE_WIDTH || (fits && above > beside * 1.25);
}

/** The scale of a small view, which shows the first change if it cannot show them all. */
export function computeCropScale({ page, content, changed, first }: Focus, view: Size): number {
  const [all, most, least] = [content, changed, first].map((area) =>
    Math.min(computeFit(area, view), (view.height - ROOM) / computeSize(area).height),
  ) as [number, number, number];
  const readable = [all, most].find((scale) => scale >= READABLE_SCALE);
  const wanted = readable ?? Math.max(MIN_CROP_SCALE, least);
  return Math.min(1, Math.max(wanted, view.width / page.width));
}
