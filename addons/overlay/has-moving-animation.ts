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
 * Whether a running animation or transition can move something of interest. `holdsTarget` says
 * whether an element is or contains such a thing, so that a spinner elsewhere costs no frames.
 */
export function hasMovingAnimation(
  roots: Root[],
  holdsTarget: (element: Element) => boolean,
): boolean {
  return roots.some((root) =>
    root.getAnimations?.().some(({ playState, playbackRate, timeline, effect }) => {
      // A scroll-driven animation counts as running for ever, but moves only with a scroll.
      if (playState !== 'running' || !playbackRate || !(timeline instanceof DocumentTimeline)) {
        return false;
      }
      if (!(effect instanceof KeyframeEffect) || !effect.target) return false;
      const reach = getReach(effect);
      return reach === 'page' || (reach === 'subtree' && holdsTarget(effect.target));
    }),
  );
}
