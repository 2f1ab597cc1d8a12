import {
  computeIntersection,
  computeSize,
  type Rect,
  type Size,
} from '../../../overlay/geometry/shapes.ts';
import { grow } from '../../model/sides.ts';

export const MARGIN = 8;
/** The room around an element that its labels may need. */
const LABEL_ROOM = 28;

/** The corner of the viewport in which the card covers the least of the pinned element. */
export function computePlace(
  size: Size,
  viewport: Rect,
  pinned: Rect | undefined,
  hint: Rect | undefined,
): Rect {
  const area = grow(viewport, -MARGIN);
  const lefts = [Math.max(area.left, area.right - size.width), area.left];
  const corners = lefts.flatMap((left) => {
    const right = left + size.width;
    const beside = hint && left < hint.right + MARGIN ? hint : undefined;
    const isHintLow = beside && beside.top > area.top;
    const low = (isHintLow ? beside.top - MARGIN : area.bottom) - size.height;
    const high = beside && !isHintLow ? beside.bottom + MARGIN : area.top;
    return [Math.max(area.top, low), high].map((top) => ({
      top,
      right,
      bottom: top + size.height,
      left,
    }));
  });
  const computeCover = (corner: Rect) => {
    const covered = pinned && computeIntersection(corner, grow(pinned, LABEL_ROOM));
    const { width, height } = covered ? computeSize(covered) : { width: 0, height: 0 };
    return Math.round(width * height);
  };
  return corners.reduce((best, corner) =>
    computeCover(corner) < computeCover(best) ? corner : best,
  );
}
