import type { Size } from '../../../../addons/viewport/custom-size.ts';

/** Between frames, and around them. */
export const GAP = 12;
export const LABEL_HEIGHT = 26;
/** The room that a frame without a viewport asks for. */
const USUAL_WIDTH = 300;
/** A row that fits only at a smaller scale wraps or scrolls instead, at `WRAPPED_SCALE`. */
const LEAST_SCALE = 0.3;
const WRAPPED_SCALE = 0.5;

const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);

/** How many frames without a viewport go into a row, so that the rows are about as full. */
export function computeColumns(count: number, room: number): number {
  const fitting = Math.max(1, Math.floor((room - GAP) / (USUAL_WIDTH + GAP)));
  return Math.ceil(count / Math.ceil(count / fitting));
}

/**
 * One scale for all frames, so that their sizes can be compared. It fits a row into `room`.
 * @param columns Without it, the frames are one row that may wrap.
 */
export function computeScale(sizes: Size[], room: number, columns = sizes.length): number {
  const widths = Array.from({ length: columns }, (_, column) =>
    Math.max(...sizes.filter((_, at) => at % columns === column).map(({ width }) => width)),
  );
  const forRow = (room - GAP * (columns + 1) - columns) / sum(widths);
  const forWidest = (room - 2 * GAP) / Math.max(...widths);
  return Math.max(0.1, Math.min(1, forWidest, forRow < LEAST_SCALE ? WRAPPED_SCALE : forRow));
}
