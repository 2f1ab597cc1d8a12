import { acquireLayer } from '../../overlay/acquire-layer.ts';
import { computeBounds, type Rect } from '../../overlay/geometry/shapes.ts';
import { getPageLineage } from '../../overlay/iframes/iframe-tree.ts';
import { type Cause, watchLayout } from '../../overlay/watch-layout.ts';
import { computeCutout, watchOwnPanels } from '../../overlay/watch-own-panels.ts';
import { createCanvas } from '../canvas/create-canvas.ts';
import { createHint, HINT_CSS } from '../canvas/create-hint.ts';
import { paintScene } from '../canvas/paint-scene.ts';
import { watchPixelRatio } from '../canvas/watch-pixel-ratio.ts';
import { computeScene } from '../scene/compute-scene.ts';
import { computeTagText } from '../scene/compute-tag.ts';
import type { Settings } from '../settings.ts';
import { computeLegend, createOptionsReader } from './create-options-reader.ts';
import { followPin } from './follow-pin.ts';
import { getSubjects } from './get-subjects.ts';

export type DrawCallback = (context?: CanvasRenderingContext2D) => void;

/** What should be on the screen now. */
export interface Content {
  target?: Element;
  pinned?: Element;
  /** A caller's own drawing, which takes the place of both. */
  drawing?: DrawCallback;
  isMeasuring: boolean;
  /** Whether screen readers should hear of it. */
  isAnnounced: boolean;
}

export interface View {
  /** Looks at the content again before the next paint. */
  request(): void;
  /** Looks at it now. `force` paints even if nothing seems to have changed. */
  update(force?: boolean): void;
  /** Says that the settings have changed. */
  markStale(): void;
  /** Gives a key to the pinned element's card, and says whether that used it. */
  press(key: string): boolean;
  close(): void;
}

/** The part of the viewport above a dock along its bottom. */
function computeFreeArea({ top, right, bottom, left }: Rect, panels: Rect[]): Rect {
  const docks = panels.filter((panel) => panel.left <= left + 1 && panel.right >= right - 1);
  return { top, right, bottom: Math.min(bottom, ...docks.map((dock) => dock.top)), left };
}

/** Keeps a canvas in step with `getContent()` and the page, and paints only what has changed. */
export function createView(
  getContent: () => Content | undefined,
  getSettings: (element?: Element) => Settings,
): View {
  const layer = acquireLayer({ name: 'measure', order: 1, css: HINT_CSS });
  const canvas = createCanvas(layer.element);
  const hint = createHint(layer.element);
  const optionsReader = createOptionsReader(getSettings);
  const getCard = followPin(layer, optionsReader.read, () => request());
  let card: ReturnType<typeof getCard>;
  let shown: Element[] = [];
  let ratio = devicePixelRatio;
  let painted: string | undefined;
  let announced = '';

  /** Says whether `state` differs from what is on the canvas. */
  function isNew(...state: unknown[]): boolean {
    const previous = painted;
    ratio = devicePixelRatio;
    painted = JSON.stringify([ratio, state]);
    return painted !== previous;
  }

  function update(force = false): boolean {
    const content = getContent();
    if (!content) return false;
    const { target, pinned, drawing } = content;
    if (force) painted = undefined;
    const spacing = optionsReader.read(target ?? pinned);
    hint.update(content.isMeasuring, computeLegend(spacing));
    if (!canvas.canDraw) {
      if (force) drawing?.(undefined);
      return false;
    }
    const visible = layer.syncZoom();
    // The layer starts at the viewport's origin, even behind a scrollbar on the left.
    const area = { ...visible, left: 0 };
    shown = [target, pinned].filter((element) => !!element);

    card = getCard(drawing ? undefined : pinned);

    if (drawing) {
      if (!isNew(area, scrollX, scrollY)) return false;
      canvas.repaint(area, (context) => {
        context.translate(-scrollX, -scrollY);
        drawing(context);
        return undefined;
      });
      return true;
    }

    const covered = panels?.getRects() ?? [];
    const viewport = computeFreeArea(visible, covered);
    const options = { ...spacing, viewport };
    const subjects = getSubjects(target, pinned);
    const scene = computeScene(subjects, options);
    const main = subjects.target;
    const hintPlace = hint.getPlace(viewport, main && computeBounds(main.model.box.quad));
    const pinnedBox = subjects.pinned && computeBounds(subjects.pinned.model.box.quad);
    const cardPlace = card?.getPlace(viewport, pinnedBox, hintPlace);

    if (content.isAnnounced && main) {
      const values = scene.labels.filter(({ kind }) => kind !== 'tag' && kind !== 'pin');
      const parts = values.map(({ kind, text }) => `${kind} ${text}`);
      const text = [computeTagText(main.name, main.model, options), ...new Set(parts)].join(', ');
      if (text !== announced) hint.announce(text);
      announced = text;
    }
    if (!isNew(area, covered, hintPlace, cardPlace, scene)) return false;
    hint.moveTo(hintPlace);
    card?.moveTo(cardPlace);
    layer.element.style.clipPath = computeCutout(covered);
    const obstacles = [...covered, hintPlace, cardPlace].filter((rect) => !!rect);
    canvas.repaint(area, (context) => paintScene(context, scene, viewport, obstacles));
    return true;
  }

  function markStale(canWait = false) {
    optionsReader.forget();
    card?.markStale(canWait);
  }

  function onFrame(causes: ReadonlySet<Cause>): boolean {
    if (causes.has('nodes') || causes.has('layout')) markStale();
    else if (causes.has('state')) markStale(true);
    return update();
  }

  const holdsTarget = (ancestor: Element) =>
    shown.some((element) => getPageLineage(element).includes(ancestor));
  // An emulated pixel ratio can change without an event.
  const hasSilentChange = () => ratio !== devicePixelRatio;
  // Where nothing can be drawn, as in happy-dom, there is nothing to keep in step either.
  const watcher = canvas.canDraw
    ? watchLayout({ onFrame, getShown: () => shown, hasSilentChange, holdsTarget })
    : undefined;
  const request = () => watcher?.request();
  const panels = watcher && watchOwnPanels(request);
  const stopRatio = watchPixelRatio(request);

  return {
    request,
    update(force) {
      update(force);
      request();
    },
    markStale,
    press: (key) => !!card?.press(key),
    close() {
      getCard(undefined);
      watcher?.stop();
      panels?.stop();
      stopRatio();
      canvas.remove();
      layer.release();
    },
  };
}
