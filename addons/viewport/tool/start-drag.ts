import { clampSide, type Size } from '../custom-size.ts';
import { MARGIN } from './viewport-css.ts';

interface Point {
  clientX: number;
  clientY: number;
}

/** Returns the function from a pointer's place to the size that keeps the frame's edges under it. */
export function startDrag(frame: HTMLElement, start: Point): (point: Point) => Size {
  const stage = frame.parentElement as HTMLElement;
  const { right, bottom } = frame.getBoundingClientRect();
  return ({ clientX, clientY }) => {
    const { left, top } = stage.getBoundingClientRect();
    const zoom = new DOMMatrix(getComputedStyle(stage).transform).a;
    const x = (right + clientX - start.clientX - left) / zoom - MARGIN + stage.scrollLeft;
    const y = (bottom + clientY - start.clientY - top) / zoom - MARGIN + stage.scrollTop;
    const room = stage.clientWidth - 2 * MARGIN;
    // A frame that fits is centred, so it grows on both sides.
    return { width: clampSide(x < room ? 2 * x - room : x), height: clampSide(y) };
  };
}
