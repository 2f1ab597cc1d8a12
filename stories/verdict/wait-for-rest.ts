import { sleep, waitForRejections } from '../next-turn.ts';
import type { Renderer } from '../renderer.ts';
import { rendersByItself } from './renders-by-itself.ts';
import type { StoryWork } from './story-work.ts';
import { hasPendingFrame } from './watch-timers.ts';

/** For timers, requests and steps, which may never end. An import always does. */
const MAX_REST_MS = 2000;
/** For a fallback, once nothing is pending that could replace it. */
const MAX_FALLBACK_MS = 300;
/** So many renders in a row, or requests that each lead to the same again, are a loop if they still go on at the end. */
const MAX_RENDERS = 50;
const MAX_REQUESTS = 10;
/** What one tick of a timer or one answer can cause, with the effects that follow. */
const RENDERS_PER_TICK = 5;
const POLL_MS = 10;

/** Taken now, since a story may stop the clock. */
const now = performance.now.bind(performance);

export interface Rest {
  /** What kept the story from rest. */
  loop?: Error;
  /** What the story is still waiting for. */
  loading?: string;
}

const toLoop = (what: string): Rest => ({
  loop: new Error(
    `previewkit: the story never comes to rest. It ${what}, and goes on. Look for an effect that sets state on every render.`,
  ),
});

function describeLoading(work: StoryWork, renderer: Renderer): Rest {
  const addresses = [...new Set(work.list('request'))].filter(Boolean).join(', ');
  const parts = [
    renderer.isSuspended?.() && 'it shows a Suspense fallback',
    addresses && `there is no answer from ${addresses}`,
  ].filter(Boolean);
  return parts.length ? { loading: `The story is still loading: ${parts.join(', and ')}.` } : {};
}

/**
 * Resolves when the story has rendered all that it set out to, and has no timer, request or import
 * pending. It waits for no fixed time, but gives up on what does not end.
 */
export async function waitForRest(
  work: StoryWork,
  renderer: Renderer,
  isWanted: () => boolean,
): Promise<Rest> {
  const read = () => ({
    ticks: work.ticks,
    renders: renderer.countRenders?.() ?? 0,
  });
  work.forgetRepeats();
  // A loop of frames that was already running is waited for from its next frame on.
  if (hasPendingFrame()) requestAnimationFrame(() => {});
  let deadline = now() + MAX_REST_MS;
  let activeAt = now();
  let rendersInRow = 0;
  let requestsInRow = 0;
  let askedAt = 0;
  for (let { changes } = work; isWanted(); ) {
    // Without the sleep below, in which a worker or an observer may render the story every time.
    const last = read();
    await renderer.settle?.();
    await waitForRejections();
    const next = read();
    const unexplained = next.renders - last.renders - RENDERS_PER_TICK * (next.ticks - last.ticks);
    rendersInRow = unexplained > 0 ? rendersInRow + unexplained : 0;
    const isPending = work.has('timer', 'request', 'import', 'step');
    const isActive = isPending || rendersInRow > 0 || work.changes !== changes;
    changes = work.changes;
    if (isActive) activeAt = now();
    else if (!renderer.isSuspended?.() || now() - activeAt > MAX_FALLBACK_MS) break;

    const { address, length } = work.requests.findLongest();
    // Slow answers need longer to show whether the requests end.
    const mayBeLoop = length > requestsInRow && length <= MAX_REQUESTS;
    if (length > requestsInRow) askedAt = now();
    requestsInRow = length;
    if (mayBeLoop || work.has('import')) deadline = now() + MAX_REST_MS;
    if (now() > deadline) {
      if (length > MAX_REQUESTS && now() - askedAt < MAX_REST_MS / 2)
        return toLoop(`has asked for ${address} ${length} times in a row`);
      if (rendersInRow > MAX_RENDERS) {
        if (!(await rendersByItself(renderer))) break;
        return toLoop(`has rendered ${rendersInRow} times in a row`);
      }
      // A slow component needs longer to show whether its renders end.
      if (!rendersInRow) break;
    }
    if (!rendersInRow && (isPending || !isActive)) await sleep(POLL_MS);
  }
  return describeLoading(work, renderer);
}
