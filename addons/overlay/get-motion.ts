import { getOuterIframe } from './iframes/iframe-tree.ts';
import { isKind } from './is-kind.ts';
import type { Root } from './watch-roots.ts';

const PAINT_ONLY =
  /^(offset|computedOffset|easing|composite|background.*|.*[cC]olor|.*Shadow|outline.*|fill.*|stroke(Dash.*|Opacity)|border.*Radius|backdropFilter|filter|mask.*|zIndex)$/;
const OWN_SUBTREE_ONLY =
  /^(transform.*|translate|rotate|scale|perspective.*|opacity|visibility|clip.*|cssOffset|offset.+)$/;

/** What an animation can move or hide: nothing, its target and what is inside it, or anything. */
type Reach = 'nothing' | 'subtree' | 'page';

function getReach(effect: KeyframeEffect): Reach {
  const properties = effect
    .getKeyframes()
    .flatMap(Object.keys)
    .filter((name) => !PAINT_ONLY.test(name));
  if (!properties.length) return 'nothing';
  if (!properties.every((name) => OWN_SUBTREE_ONLY.test(name))) return 'page';
  return effect.pseudoElement ? 'nothing' : 'subtree';
}

/**
 * What drives the running animations and transitions that can move something of interest: `time`
 * if any does, else `scroll`. `holdsTarget` says whether an element is or contains such a thing,
 * so that a spinner elsewhere costs no frames.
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
