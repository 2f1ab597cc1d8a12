import { options } from 'preact';
import { nextTask, nextTurn, sleep } from '../../stories/next-turn.ts';

const FRAME_MS = 16;
/** After so many rounds of effects that each caused the next, none waits for a frame. */
const ROUNDS_BY_FRAME = 10;

let users = 0;
let restore = () => {};
let renders = 0;
let round = 0;
let pending: { flush(): void; done: Promise<void> } | undefined;

/** Preact's own timers for this would count as the story's, and so excuse an endless loop. */
function scheduleEffects(flush: () => void): void {
  // A task has no least delay, so a loop of effects shows as one.
  const due = round < ROUNDS_BY_FRAME ? sleep(FRAME_MS) : nextTask();
  const own = { flush, done: due };
  pending = own;
  void due.then(() => {
    if (pending === own) pending = undefined;
    const mine = ++round;
    void nextTurn().then(() => {
      if (!pending && round === mine) round = 0;
    });
    flush();
  });
}

function install(): () => void {
  const { diffed, requestAnimationFrame } = options;
  let isCounted = false;
  options.requestAnimationFrame ??= scheduleEffects;
  const count: typeof diffed = (vnode) => {
    diffed?.(vnode);
    if (isCounted || !users) return;
    isCounted = true;
    renders++;
    queueMicrotask(() => {
      isCounted = false;
    });
  };
  options.diffed = count;
  return () => {
    if (options.requestAnimationFrame === scheduleEffects)
      options.requestAnimationFrame = requestAnimationFrame;
    // A library that has loaded since may call ours from its own.
    if (options.diffed === count) options.diffed = diffed;
    else isCounted = true;
  };
}

/** Follows Preact's renders and effects through its option hooks, until the result is called. */
export function watchUpdates(): () => void {
  if (!users++) restore = install();
  return () => {
    if (!--users) restore();
  };
}

export const countRenders = (): number => renders;

/** Runs the effects and cleanups that wait for a frame. */
export const flushEffects = (): void => pending?.flush();

/** Resolves when the effects of the renders so far have run, and what those changed has rendered. */
export async function waitForEffects(): Promise<void> {
  await nextTurn();
  // A story's effects may never end.
  for (let count = 0; pending && count < ROUNDS_BY_FRAME; count++) {
    await pending.done;
    await nextTurn();
  }
}
