import { followPromises, getCurrentOwner, getOwner, runAs } from './owner.ts';

type Callback = (...args: unknown[]) => void;
type Start = (callback: Callback | string, ...rest: unknown[]) => number;
type Stop = (id: number) => void;

const FRAME_MS = 16;

/** For each timer that is waited for, how to end that. */
type Waits = Map<number, (hasFired: boolean) => void>;

/** The frames that have been asked for, by any story. */
const pendingFrames = new Set<number>();

export const hasPendingFrame = (): boolean => pendingFrames.size > 0;

function endWait(waits: Waits, id: number, hasFired: boolean): void {
  waits.get(id)?.(hasFired);
  waits.delete(id);
}

function watchStart(name: string, waits: Waits): void {
  const start: Start = Reflect.get(globalThis, name);
  const isFrame = name === 'requestAnimationFrame';
  const watched: Start = (callback, ...rest) => {
    const owner = getOwner();
    if (!owner || typeof callback !== 'function') return start(callback, ...rest);
    // An animation library has one loop of frames, which goes on to serve the next story.
    const getWork = () => ((isFrame && getCurrentOwner()) || owner).work;
    const wait = () => {
      const end = getWork().beginTimer(callback, isFrame ? FRAME_MS : Number(rest[0]) || 0);
      if (end) waits.set(id, end);
    };
    const id = start(
      (...args) => {
        getWork().ticks++;
        if (isFrame) pendingFrames.delete(id);
        // Libraries pass an answer on through a timer of no length.
        if (!isFrame && Number(rest[0]) > 1) owner.work.requests.pauses++;
        endWait(waits, id, true);
        if (name === 'setInterval') wait();
        if (!isFrame) void followPromises(owner);
        runAs(owner, () => callback.apply(globalThis, args));
      },
      ...rest,
    );
    if (isFrame) pendingFrames.add(id);
    wait();
    return id;
  };
  Object.assign(globalThis, { [name]: watched });
}

function watchStop(name: string, waits: Waits): void {
  const stop: Stop = Reflect.get(globalThis, name);
  const watched: Stop = (id) => {
    endWait(waits, id, false);
    if (name === 'cancelAnimationFrame') pendingFrames.delete(id);
    stop(id);
  };
  Object.assign(globalThis, { [name]: watched });
}

/**
 * Notes each timer and frame as the work of the story that asks for it. None is ever cancelled, since
 * a library may share it with the next story.
 */
export function watchTimers(): void {
  const [timers, frames]: [Waits, Waits] = [new Map(), new Map()];
  for (const name of ['setTimeout', 'setInterval']) watchStart(name, timers);
  for (const name of ['clearTimeout', 'clearInterval']) watchStop(name, timers);
  watchStart('requestAnimationFrame', frames);
  watchStop('cancelAnimationFrame', frames);
}
