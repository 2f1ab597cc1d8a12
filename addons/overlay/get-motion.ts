import { getReach } from './animation-reach.ts';
import { getOuterIframe } from './iframes/iframe-tree.ts';
import { isKind } from './is-kind.ts';
import type { Root } from './watch-roots.ts';

/**
 * Whether a running animation or transition can move something of interest, and what drives it:
 * `time` if any runs by the clock, or else `scroll`.
 * @param holdsTarget Whether an element is or contains something of interest. With it, a spinner
 * elsewhere on the page costs no frames.
 */
export function getMotion(
  roots: Root[],
  holdsTarget: (element: Element) => boolean,
): 'time' | 'scroll' | undefined {
  let motion: 'scroll' | undefined;
  for (const root of roots) {
    for (const { playState, playbackRate, timeline, effect } of root.getAnimations?.() ?? []) {
      const byTime = isKind(timeline, 'DocumentTimeline');
      if (byTime && (playState !== 'running' || !playbackRate)) continue;
      if (!isKind(effect, 'KeyframeEffect') || !effect.target) continue;
      const reach = getReach(effect);
      // What moves in an iframe moves nothing outside it.
      const limit =
        reach === 'subtree' ? effect.target : getOuterIframe(effect.target.ownerDocument);
      if (reach === 'nothing' || (limit && !holdsTarget(limit))) continue;
      if (byTime) return 'time';
      motion = 'scroll';
    }
  }
  return motion;
}

/**
 * WebKit 2.50 runs an animation of `translate`, `rotate` or `scale` off the main thread, and reports
 * old boxes until the animation is touched. Setting its rate to what it is changes nothing else.
 */
export function syncAnimatedBoxes(roots: Root[], holdsTarget: (element: Element) => boolean): void {
  if (!navigator.vendor?.startsWith('Apple')) return;
  for (const animation of roots.flatMap((root) => root.getAnimations?.() ?? [])) {
    const { effect, playState, playbackRate } = animation;
    if (playState !== 'running' || !isKind(effect, 'KeyframeEffect') || !effect.target) continue;
    if (getReach(effect) === 'subtree' && holdsTarget(effect.target)) {
      animation.playbackRate = playbackRate;
    }
  }
}
