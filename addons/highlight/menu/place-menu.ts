import { computePosition, flip, offset, platform, shift, size } from '@floating-ui/dom';
import { computeSize, type Point, type Rect } from '../../overlay/geometry/shapes.ts';
import { getViewport } from '../marks/get-marks.ts';

const PADDING = 8;
const MAX_HEIGHT = 420;
/** The menu goes beside an element up to this high, and at the pointer on a higher one. */
const LOW_ELEMENT = 80;

const toBox = (rect: Rect) => ({ x: rect.left, y: rect.top, ...computeSize(rect) });

/** What the menu points at. `grip` is the place on the element, from 0 to 1 on each axis. */
export function computeAnchor(bounds: Rect, grip: Point): Rect {
  const { width, height } = computeSize(bounds);
  const [x, y] = [bounds.left + width * grip.x, bounds.top + height * grip.y];
  const { top, bottom } = height > LOW_ELEMENT ? { top: y, bottom: y } : bounds;
  return { top, right: x, bottom, left: x };
}

/** Puts the menu under its anchor, or wherever there is room. It is done before the next paint. */
export async function placeMenu(menu: HTMLElement, anchor: Rect): Promise<void> {
  const viewport = getViewport();
  const reference = { getBoundingClientRect: () => ({ ...anchor, ...toBox(anchor) }) };
  const { x, y } = await computePosition(reference, menu, {
    strategy: 'fixed',
    placement: 'bottom',
    // The overlay's pixels are the viewport's whatever the page does, so nothing needs converting.
    platform: {
      ...platform,
      getOffsetParent: () => window,
      getClippingRect: () => toBox(viewport),
      getElementRects: () => ({
        reference: toBox(anchor),
        floating: { x: 0, y: 0, width: menu.offsetWidth, height: menu.offsetHeight },
      }),
      convertOffsetParentRelativeRectToViewportRelativeRect: ({ rect }) => rect,
    },
    middleware: [
      offset(PADDING),
      flip({ padding: PADDING, crossAxis: false }),
      shift({ padding: PADDING, crossAxis: true }),
      size({
        padding: PADDING,
        apply({ availableHeight }) {
          menu.style.maxHeight = `${Math.min(MAX_HEIGHT, availableHeight)}px`;
        },
      }),
    ],
  });
  menu.style.left = `${Math.round(x)}px`;
  menu.style.top = `${Math.round(y)}px`;
}
