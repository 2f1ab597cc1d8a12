import { getRect, getViewportSize } from './geometry/client-rects.ts';
import type { Rect } from './geometry/shapes.ts';
import { OWN_UI } from './is-own-ui.ts';

/** A panel that takes more than this share of the viewport's width is a dock. */
const DOCK_SHARE = 0.9;

export interface OwnPanels {
  /** Where our panels are now. */
  getRects(): Rect[];
  stop(): void;
}

/** The outermost boxes under a node, through wrappers that have none of their own. */
const getBoxes = (parent: ParentNode): Element[] =>
  [...parent.children].flatMap((child) =>
    getComputedStyle(child).display === 'contents' ? getBoxes(child) : child,
  );

const getPanels = (): Element[] =>
  [...document.documentElement.children]
    .filter((host) => (host.getAttribute(OWN_UI) ?? 'overlay') !== 'overlay')
    .flatMap((host) => (host.shadowRoot ? getBoxes(host.shadowRoot) : []));

/** Where a panel that spans the bottom of the viewport begins, if there is one. */
export function getDockTop(): number | undefined {
  const view = getViewportSize(document);
  return getPanels()
    .map((panel) => getRect(panel))
    .find(({ width, height }) => height && width > view.width * DOCK_SHARE)?.top;
}

/**
 * Follows the panels that we dock beside the page's body. An overlay is in the top layer, above
 * them, and has to leave their area out to seem to be under them.
 */
export function watchOwnPanels(onResize: () => void): OwnPanels {
  const observer = new ResizeObserver(onResize);
  let observed: Element[] = [];
  return {
    getRects() {
      const boxes = getPanels();
      for (const box of observed) if (!boxes.includes(box)) observer.unobserve(box);
      for (const box of boxes) if (!observed.includes(box)) observer.observe(box);
      observed = boxes;
      return boxes.map((box) => getRect(box)).filter(({ height }) => height);
    },
    stop: () => observer.disconnect(),
  };
}

/** A `clip-path` for a layer that leaves these areas out. */
export function computeCutout(rects: Rect[]): string {
  if (!rects.length) return '';
  const everywhere = { top: 0, right: 99_999, bottom: 99_999, left: 0 };
  const outlines = [everywhere, ...rects].map(
    ({ top, right, bottom, left }) => `M${left} ${top}H${right}V${bottom}H${left}Z`,
  );
  return `path(evenodd, "${outlines.join('')}")`;
}
