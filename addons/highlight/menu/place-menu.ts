import { computePosition, flip, offset, platform, shift, size } from '@floating-ui/dom';
import { computeSize, type Point, type Rect } from '../../overlay/geometry/shapes.ts';

const PADDING = 8;
const MAX_HEIGHT = 420;
/** The menu goes beside an element up to this high, and at the pointer on a higher one. */
const LOW_ELEMENT = 80;

const toBox = (rect: Rect) => ({ x: rect.left, y: rect.top, ...computeSize(rect) });

/** What the menu points at when it is asked for at a point of an element. */
export function computeAnchor(bounds: Rect, { x, y }: Point): Rect {
  const { top, bottom } = computeSize(bounds).height > LOW_ELEMENT ? { top: y, bottom: y } : bounds;
  return { top, right: x, bottom, left: x };
}

/** Where an anchor is once its element has moved or stretched from one box to another. */
export function moveAnchor(anchor: Rect, from: Rect, to: Rect): Rect {
  const [before, after] = [computeSize(from), computeSize(to)];
  const scale = (now: number, then: number) => (then ? now / then : 1);
  const x = to.left + (anchor.left - from.left) * scale(after.width, before.width);
  const y = (at: number) => to.top + (at - from.top) * scale(after.height, before.height);
  return { top: y(anchor.top), right: x, bottom: y(anchor.bottom), left: x };
}

/** Puts the menu under its anchor, or wherever there is room. It is done before the next paint. */
export async function placeMenu(menu: HTMLElement, anchor: Rect, viewport: Rect): Promise<void> {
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
  menu.style.left = `${Math.round(x - viewport.left)}px`;
  menu.style.top = `${Math.round(y)}px`;
}
