import { createFrameTask } from './create-frame-task.ts';
import { createScrollMeter } from './create-scroll-meter.ts';
import { readTogether } from './geometry/read-once.ts';
import { getHolders } from './get-holders.ts';
import { getMotion, syncAnimatedBoxes } from './get-motion.ts';
import { getStyleSummary } from './get-style-summary.ts';
import { isDocument, isNode } from './is-kind.ts';
import { isOwnUi } from './is-own-ui.ts';
import { listenTo } from './listen-to.ts';
import { pollWhileIdle } from './poll-while-idle.ts';
import {
  getIframePlaces,
  getPlaces,
  type Placed,
  type Watched,
  watchMoves,
} from './watch-moves.ts';
import { type Root, watchRoots } from './watch-roots.ts';

/**
 * Why a pass runs:
 * - `nodes`: nodes, attributes or text changed.
 * - `state`: a style attribute changed, or a pseudo-class such as `:hover` may have.
 * - `layout`: something was resized, has loaded or is animating.
 * - `scroll`: something scrolled.
 * - `request`: the owner asked.
 */
export type Cause = 'nodes' | 'state' | 'layout' | 'scroll' | 'request';

export interface LayoutOptions {
  /**
   * Reads, then draws. Called at most once a frame. Return true if anything had moved: a motion
   * that has no event is then followed on every frame until it ends. `travel` is the most that
   * anything can have moved since the last call, which is finite when there was only scrolling.
   */
  onFrame(causes: ReadonlySet<Cause>, travel: number): boolean | undefined;
  /** The elements drawn now. They are watched for moves that have no event. @default none */
  getShown?(): readonly Element[];
  /** Those elements with the boxes that `onFrame` read, so that a scroll reads each once. @default none */
  getPlaced?(): readonly Placed[];
  /** Elements out of view or not rendered. They are watched for coming into view. @default none */
  getAway?(): readonly Element[];
  /** Asked now and then while idle, for a change that only the owner can see. @default never */
  hasSilentChange?(): boolean;
  /** Whether transforming this element can move one of interest. @default always */
  holdsTarget?(element: Element): boolean;
}

export interface LayoutWatcher {
  /** Asks for a pass before the next paint. */
  request(cause?: Cause): void;
  /** The document, those in its iframes, and every open shadow root. `rescan` searches the page for them again. */
  getRoots(rescan?: boolean): Root[];
  stop(): void;
}

/** These do not always leave a shadow root, so each root is listened to. */
const ROOT_EVENTS: Record<string, Cause> = {
  scroll: 'scroll',
  load: 'layout',
  error: 'layout',
  loadedmetadata: 'layout',
  contentvisibilityautostatechange: 'layout',
  transitionrun: 'layout',
  transitionend: 'layout',
  transitioncancel: 'layout',
  animationstart: 'layout',
  animationend: 'layout',
  animationcancel: 'layout',
  slotchange: 'nodes',
  beforetoggle: 'state',
  change: 'state',
  reset: 'state',
  focusin: 'state',
  focusout: 'state',
  pointerover: 'state',
};
const WINDOW_EVENTS: Record<string, Cause> = {
  resize: 'layout',
  input: 'state',
  pointerdown: 'state',
  pointerup: 'state',
  pointerout: 'state',
  hashchange: 'state',
  fullscreenchange: 'state',
};

/** Calls back whenever anything on the page may have moved, and asks for no frames otherwise. */
export function watchLayout({
  onFrame,
  getShown = () => [],
  getPlaced,
  getAway = () => [],
  hasSilentChange = () => false,
  holdsTarget = () => true,
}: LayoutOptions): LayoutWatcher {
  let causes = new Set<Cause>();
  let drawn: Omit<Watched, 'away'> = { shown: [], iframes: [], scrolling: false };
  let idleTeardowns: (() => void)[] = [];
  let summary = '';
  let followingMove = false;
  let stopped = false;

  const task = createFrameTask(() => readTogether(pass), onIdle);
  const meter = createScrollMeter();
  const isAnimating = () => getMotion(roots.list(), holdsTarget) === 'time';
  const isRestyled = () => isAnimating() || getStyleSummary(roots.list()) !== summary;

  function request(cause: Cause = 'request') {
    if (stopped) return;
    causes.add(cause);
    task.request();
  }

  function onSilentMove() {
    if (stopped) return;
    followingMove = true;
    causes.add('layout');
    task.runSoon();
  }

  /** Looks for the few changes that neither make an event nor move a box. */
  function poll() {
    const known = roots.list().length;
    roots.rescan();
    if (roots.list().length > known || hasSilentChange()) request('nodes');
    else if (isRestyled()) request('layout');
  }

  function leaveIdle() {
    for (const teardown of idleTeardowns) teardown();
    idleTeardowns = [];
  }

  function onIdle() {
    leaveIdle();
    if (isAnimating()) return request('layout');
    idleTeardowns = [
      watchMoves({ ...drawn, away: getAway() }, onSilentMove, isRestyled),
      pollWhileIdle(poll),
    ];
  }

  function pass() {
    leaveIdle();
    const current = causes;
    causes = new Set();
    const scrolled = meter.take();
    const onlyScrolled = current.size === 1 && current.has('scroll');
    const motion = onlyScrolled && getMotion(roots.list(), holdsTarget);
    const travel = onlyScrolled && !motion ? scrolled : Infinity;
    if (travel === Infinity) meter.forgetScales();
    if (current.has('layout')) syncAnimatedBoxes(roots.list(), holdsTarget);
    const moved = onFrame(current, travel);
    if (stopped) return;
    followingMove &&= !!moved;
    // A scroll cannot change what the targets are, so its answer from before the frame still holds.
    const isInMotion = followingMove || (onlyScrolled ? motion === 'time' : isAnimating());
    if (isInMotion) return request('layout');
    const shown = (onlyScrolled && getPlaced?.()) || getPlaces(getShown());
    drawn = { shown, iframes: getIframePlaces(shown), scrolling: onlyScrolled };
    if (onlyScrolled) return;
    summary = getStyleSummary(roots.list());
    meter.expect(getHolders(shown.map(([element]) => element)));
  }

  const listenFor = (target: EventTarget | null, events: Record<string, Cause>) =>
    listenTo(target, Object.keys(events), ({ type, target: source }) => {
      if (isNode(source) && isOwnUi(source)) return;
      if (type === 'scroll') meter.note(source);
      request(events[type]);
    });

  function listenToRoot(root: Root) {
    const stops = [listenFor(root, ROOT_EVENTS)];
    if (isDocument(root)) {
      stops.push(
        listenFor(root.defaultView, WINDOW_EVENTS),
        listenTo(root.fonts, ['loadingdone'], () => request('layout')),
      );
    }
    return () => {
      for (const stop of stops) stop();
    };
  }

  const roots = watchRoots({
    details: true,
    iframes: true,
    onRoot: listenToRoot,
    onChange: (onlyStyles) => request(onlyStyles ? 'state' : 'nodes'),
  });
  const stopViewport = listenTo(window.visualViewport, ['resize'], () => request('layout'));
  request();

  return {
    request,
    getRoots(rescan) {
      if (rescan) roots.rescan();
      return roots.list();
    },
    stop() {
      stopped = true;
      task.cancel();
      roots.stop();
      leaveIdle();
      stopViewport();
    },
  };
}
