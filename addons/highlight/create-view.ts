import { acquireLayer } from '../overlay/acquire-layer.ts';
import { getHolders } from '../overlay/get-holders.ts';
import { type Cause, watchLayout } from '../overlay/watch-layout.ts';
import { computeCutout, watchOwnPanels } from '../overlay/watch-own-panels.ts';
import { type Culled, createCuller } from './marks/create-culler.ts';
import { createLookSheet } from './marks/create-look-sheet.ts';
import { createPainter } from './marks/create-painter.ts';
import { createStyleCache, getMarks } from './marks/get-marks.ts';
import { MARK_CSS } from './marks/mark-css.ts';
import { createInteraction } from './menu/create-interaction.ts';
import type { OnChoose } from './menu/types.ts';
import { dependOnState, getMatches } from './store/get-matches.ts';
import type { Highlight, Match } from './store/types.ts';

export interface ViewOptions {
  getHighlights(): Highlight[];
  /** The element that is being flashed. It keeps its own mark, if it has one. */
  getFlash(): Match | undefined;
  onChoose: OnChoose;
}

export interface View {
  /** Draws the current highlights and flash before the next paint. */
  refresh(): void;
  remove(): void;
}

/** With fewer marks than this, each frame reads the styles afresh, and sees unannounced changes. */
const FEW_MARKS = 16;

/** Everything that exists only while there is something to draw. */
export function createView({ getHighlights, getFlash, onChoose }: ViewOptions): View {
  const layer = acquireLayer({ name: 'highlight', css: MARK_CSS });
  layer.element.setAttribute('aria-hidden', 'true');
  const sheet = createLookSheet(layer.root);
  const painter = createPainter(layer.element, sheet.getClass);
  const flashPainter = createPainter(layer.element, sheet.getClass);

  let highlights: Highlight[] = [];
  let stateful = false;
  let matches = new Map<Element, Match>();
  let holders: Set<Element> | undefined;
  let cull = createCuller([]);
  let page: ReturnType<typeof getPage> | undefined;
  let drawnCutout = '';
  let culled: Culled[] = [];

  const watcher = watchLayout({
    onFrame,
    getShown: () => culled.flatMap(({ near }) => near.map(({ match }) => match.element)),
    getPlaced: () =>
      culled.flatMap(({ near }) => near).map(({ match, ownBounds }) => [match.element, ownBounds]),
    getAway: () => ([] as Element[]).concat(...culled.map(({ getAway }) => getAway())),
    holdsTarget(element) {
      holders ??= getHolders([...matches.keys(), getFlash()?.element ?? []].flat());
      return holders.has(element);
    },
    hasSilentChange() {
      if (!stateful) return false;
      const now = getMatches(highlights, watcher.getRoots());
      return (
        now.size !== matches.size ||
        [...now.values()].some(
          ({ element, highlight }) => matches.get(element)?.highlight !== highlight,
        )
      );
    },
  });
  const panels = watchOwnPanels(() => watcher.request('layout'));
  const interaction = createInteraction({ painter, onChoose, getRoots: watcher.getRoots });

  /** What scrolling does not change. */
  function getPage() {
    const viewport = layer.syncZoom();
    return { viewport, styles: createStyleCache(), cutout: computeCutout(panels.getRects()) };
  }

  function onFrame(causes: ReadonlySet<Cause>, travel: number): boolean {
    const replaced = causes.has('request');
    if (replaced) {
      highlights = getHighlights();
      stateful = dependOnState(highlights);
    }
    if (replaced || causes.has('nodes') || (stateful && causes.has('state'))) {
      matches = getMatches(highlights, watcher.getRoots(replaced));
      cull = createCuller([...matches.values()]);
      holders = undefined;
    }
    const flashing = getFlash();
    const flash = flashing ? [flashing] : [];
    const onlyScrolled = travel !== Infinity;
    const hasFewMarks = (culled[0]?.near.length ?? 0) < FEW_MARKS;
    if (!page || !onlyScrolled || hasFewMarks) page = getPage();
    const { viewport, styles, cutout } = page;
    culled = [cull(viewport, travel), createCuller(flash)(viewport, travel)];
    const [marks = [], flashed = []] = culled.map(({ near }) => getMarks(near, viewport, styles));

    if (cutout !== drawnCutout) layer.element.style.clipPath = cutout;
    drawnCutout = cutout;
    if (replaced) {
      sheet.update([...highlights, ...flash.map((each) => each.highlight)].map(({ look }) => look));
    }
    const marksMoved = painter.paint(marks);
    const flashMoved = flashPainter.paint(flashed);
    interaction.update(marks, matches);
    return marksMoved || flashMoved;
  }

  return {
    refresh: () => watcher.request(),
    remove() {
      watcher.stop();
      panels.stop();
      interaction.stop();
      sheet.remove();
      layer.release();
    },
  };
}
