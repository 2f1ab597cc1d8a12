import { computeSize } from '../../shell/compute-size.ts';
import type { Layout } from './layout-options.ts';

/** Below this width the story list is a drawer over the preview. */
const NARROW = 720;
/** Below this width of the top bar, the tools have a row of their own. */
const TIGHT = 720;
const MIN_SIDEBAR = 180;
const MIN_PANEL = { width: 240, height: 80 };
const MIN_PREVIEW = { width: 360, height: 140 };

/** Fits the layout into a window. Panels that have no room at the right go below the story. */
export function computePanes(layout: Layout, width: number, height: number) {
  const isNarrow = width < NARROW;
  const sidebar = computeSize(layout.navSize, MIN_SIDEBAR, width - MIN_PREVIEW.width);
  const main = width - (layout.showNav && !isNarrow ? sidebar.size : 0);
  const room = main - MIN_PREVIEW.width;
  const isPanelRight = layout.panelPosition === 'right' && !isNarrow && room >= MIN_PANEL.width;
  const panel = isPanelRight
    ? computeSize(layout.rightPanelWidth, MIN_PANEL.width, room)
    : computeSize(layout.bottomPanelHeight, MIN_PANEL.height, height - MIN_PREVIEW.height);
  const isTight = main - (isPanelRight && layout.showPanel ? panel.size : 0) < TIGHT;
  return { isNarrow, isTight, isPanelRight, sidebar, panel };
}
