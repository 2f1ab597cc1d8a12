import { createFrameTask } from './create-frame-task.ts';
import { hasMovingAnimation } from './has-moving-animation.ts';
import { isOwnUi } from './is-own-ui.ts';
import { listenTo } from './listen-to.ts';
import { watchMoves } from './watch-moves.ts';
import { type Root, watchRoots } from './watch-roots.ts';

/**
 * Why a pass runs. `nodes`: nodes, attributes or text changed. `state`: a pseudo-class such as
 * `:hover` or `:checked` may have. `layout`: a resize, a load or an animation. `scroll`: a scroll.
 * `request`: the owner asked.
 */
export type Cause = 'nodes' | 'state' | 'layout' | 'scroll' | 'request';

export interface LayoutOptions {
  /**
   * Reads, then draws. Called at most once a frame. Return true if anything had moved: a motion
   * that has no event is then followed on every frame until it ends.
   */
  onFrame(causes: ReadonlySet<Cause>): boolean | undefined;
  /** The elements drawn now. They are watched for moves that have no event. @default none */
  getShown?(): readonly Element[];
  /** Whether transforming this element can move one of interest. @default always */
  holdsTarget?(element: Element): boolean;
}

export interface LayoutWatcher {
  /** Asks for a pass before the next paint. */
  request(cause?: Cause): void;
  /** The document and every open shadow root. `rescan` searches the page for them again. */
  getRoots(rescan?: boolean): Root[];
  stop(): void;
}

/** These stop at a shadow root, or do when they go from one node to another inside it. */
const ROOT_EVENTS: Record<string, Cause> = {
  scroll: 'scroll',
  load: 'layout',
  error: 'layout',
  loadedmetadata: 'layout',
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
  holdsTarget = () => true,
}: LayoutOptions): LayoutWatcher {
  let causes = new Set<Cause>();
  let stopMoves: (() => void) | undefined;
  let followingMove = false;
  let stopped = false;

  const task = createFrameTask(pass, () => {
    stopMoves?.();
    stopMoves = watchMoves(getShown(), onSilentMove);
  });

  function request(cause: Cause = 'request') {
    if (stopped) return;
    causes.add(cause);
    task.request();
  }

  function onSilentMove() {
    followingMove = true;
    causes.add('layout');
    task.runSoon();
  }

  function pass() {
    stopMoves?.();
    stopMoves = undefined;
    const current = causes;
    causes = new Set();
    // Asked before drawing, while styles are still clean.
    const animating = hasMovingAnimation(roots.list(), holdsTarget);
    const moved = onFrame(current);
    followingMove &&= !!moved;
    if (animating || followingMove) request('layout');
  }

  const listenFor = (target: EventTarget, events: Record<string, Cause>) =>
    listenTo(target, Object.keys(events), ({ type, target: source }) => {
      if (!(source instanceof Node && isOwnUi(source))) request(events[type]);
    });

  const roots = watchRoots({
    details: true,
    onRoot: (root) => listenFor(root, ROOT_EVENTS),
    onChange: () => request('nodes'),
  });
  const teardowns = [
    listenFor(window, WINDOW_EVENTS),
    listenTo(window.visualViewport, ['resize'], () => request('layout')),
    listenTo(document.fonts, ['loadingdone'], () => request('layout')),
  ];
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
      stopMoves?.();
      for (const teardown of teardowns) teardown();
    },
  };
}
