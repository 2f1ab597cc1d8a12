import { acquireLayer } from '../overlay/acquire-layer.ts';
import { getFlatParent } from '../overlay/geometry/flat-tree.ts';
import { type Cause, watchLayout } from '../overlay/watch-layout.ts';
import { computeCutout, watchOwnPanels } from '../overlay/watch-own-panels.ts';
import { createLookSheet } from './marks/create-look-sheet.ts';
import { createPainter, MARK_CSS } from './marks/create-painter.ts';
import { getMarks, type Reading } from './marks/get-marks.ts';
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

/** The elements and all that they are inside of. */
function getLineage(elements: Iterable<Element>): Set<Element> {
  const lineage = new Set<Element>();
  for (const element of elements) {
    for (
      let each: Element | null = element;
      each && !lineage.has(each);
      each = getFlatParent(each)
    ) {
      lineage.add(each);
    }
  }
  return lineage;
}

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
  let lineage: Set<Element> | undefined;
  let readings: Reading[] = [];

  const watcher = watchLayout({
    onFrame,
    getShown: () => readings.flatMap(({ near }) => near),
    getAway: () => readings.flatMap(({ away }) => away),
    holdsTarget(element) {
      lineage ??= getLineage([...matches.keys(), getFlash()?.element ?? []].flat());
      return lineage.has(element);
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

  function onFrame(causes: ReadonlySet<Cause>): boolean {
    const replaced = causes.has('request');
    if (replaced) {
      highlights = getHighlights();
      stateful = dependOnState(highlights);
    }
    if (replaced || causes.has('nodes') || (stateful && causes.has('state'))) {
      matches = getMatches(highlights, watcher.getRoots(replaced));
      lineage = undefined;
    }
    const flash = [getFlash() ?? []].flat();
    const [marked, flashed] = [getMarks(matches.values()), getMarks(flash)];
    readings = [marked, flashed];
    const cutout = computeCutout(panels.getRects());

    layer.syncZoom();
    layer.element.style.clipPath = cutout;
    if (replaced) {
      sheet.update([...highlights, ...flash.map((each) => each.highlight)].map(({ look }) => look));
    }
    const moved = [painter.paint(marked.marks), flashPainter.paint(flashed.marks)].includes(true);
    interaction.update(marked.marks, matches);
    return moved;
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
