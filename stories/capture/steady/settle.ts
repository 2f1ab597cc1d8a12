import { findRoots } from '../../../addons/overlay/find-roots.ts';
import { sleep } from '../../next-turn.ts';
import type { Frames } from './frames.ts';
import { passFrame, realNow } from './real-time.ts';
import type { Timers } from './timers.ts';

/** In real time, for all that a story does after its rest. */
const MAX_SETTLE_MS = 5000;
/** Of an animation's own time, which passes faster. */
const MAX_ANIMATION_MS = 5000;
/** A page that changes after each of so many frames will not stop. */
const MAX_ROUNDS = 20;
/** Libraries cut a long step short. But what runs for over a second may never end, and each frame costs. */
const STEP_MS = { early: 32, late: 100 };
const POLL_MS = 5;

type Root = Document | ShadowRoot;

const findAll = <Found extends Element>(roots: Root[], selector: string) =>
  roots.flatMap((root) => [...root.querySelectorAll<Found>(selector)]);

/** Takes each animation to its end, and removes one that has none. Returns whether there was any. */
export function finishAnimations(roots: Root[]): boolean {
  const running = roots
    .flatMap((root) => root.getAnimations())
    // One that follows the scroll position has a timeline of another kind.
    .filter(({ timeline }) => typeof timeline?.currentTime === 'number')
    .filter(({ playState, playbackRate }) => playState === 'running' && playbackRate !== 0);
  for (const animation of running) {
    if (Number.isFinite(animation.effect?.getComputedTiming().endTime)) animation.finish();
    else animation.cancel();
  }
  return running.length > 0;
}

function rewindMedia(roots: Root[]): void {
  for (const video of findAll<HTMLVideoElement>(roots, 'video')) {
    video.pause();
    if (video.currentTime) video.currentTime = 0;
  }
  for (const motion of findAll<SVGElement>(roots, 'animate, animateMotion, animateTransform')) {
    motion.ownerSVGElement?.pauseAnimations();
    motion.ownerSVGElement?.setCurrentTime(0);
  }
}

/** What is still loading, if anything is. */
function findLoading(roots: Root[]): string | undefined {
  const images = findAll<HTMLImageElement>(roots, 'img').filter(({ complete }) => !complete);
  // The picture is of the whole page, also of what a person would first scroll to.
  for (const image of images) if (image.loading === 'lazy') image.loading = 'eager';
  if (images.length) return 'an image';
  if (roots.some((root) => 'fonts' in root && root.fonts.status === 'loading')) return 'a font';
  const isBusy = (video: HTMLVideoElement) =>
    video.seeking || (video.networkState === video.NETWORK_LOADING && video.readyState < 2);
  return findAll<HTMLVideoElement>(roots, 'video').some(isBusy) ? 'a video' : undefined;
}

/**
 * Takes a story that is at rest to a state in which nothing moves, and keeps it there.
 * Resolves with what would not end, a clause each.
 */
export async function settle(timers: Timers, frames: Frames): Promise<string[]> {
  timers.mode = 'settling';
  frames.hold();
  const deadline = realNow() + MAX_SETTLE_MS;
  let skipped = 0;
  let loading: string | undefined;
  let hasChanged = true;
  const observer = new MutationObserver(() => {
    hasChanged = true;
  });
  for (let round = 0; hasChanged && round < MAX_ROUNDS && realNow() < deadline; round++) {
    const roots = findRoots();
    for (const root of roots)
      observer.observe(root, {
        subtree: true,
        childList: true,
        attributes: true,
        characterData: true,
      });
    while (frames.isPending && skipped < MAX_ANIMATION_MS && realNow() < deadline) {
      const length = skipped < 1000 ? STEP_MS.early : STEP_MS.late;
      skipped += length;
      await frames.skip(length);
    }
    rewindMedia(roots);
    hasChanged = finishAnimations(roots);
    // Observers of size, and listeners for the end of an animation, are told in a frame.
    await passFrame();
    for (loading = findLoading(roots); (loading || timers.isPending) && realNow() < deadline; ) {
      hasChanged = true;
      await sleep(POLL_MS);
      loading = findLoading(roots);
    }
    hasChanged ||= finishAnimations(roots) || (frames.isPending && skipped < MAX_ANIMATION_MS);
  }
  observer.disconnect();
  timers.mode = 'frozen';
  return [
    frames.isPending && 'it draws on every frame',
    timers.hasClock && 'it has a timer that repeats',
    loading && `${loading} did not load in time`,
    hasChanged && !loading && 'it never stops changing',
  ].filter((clause) => typeof clause === 'string');
}
