import type { Pause } from '../../../addons/play/protocol.ts';
import { StoryLeftError } from '../../verdict/owner.ts';
import { HeldPromise } from './held-promise.ts';
import { keepFocus } from './keep-focus.ts';

/** More than `await`, `return` or `Promise.all` take to ask a promise for its value. */
const MICROTASKS = 4;

interface Hold {
  place: Pause;
  go(): void;
  reject(error: unknown): void;
}

/** Holds a play function at a call that it waits for. A call that nothing awaits is let go at once. */
export class Stepper {
  pause: Pause | undefined;
  private readonly onChange: () => void;
  private readonly holds: Hold[] = [];
  /** The id of the first call at which to pause. */
  private until: number | undefined;
  private restoreFocus: (() => void) | undefined;
  private pausedAt = 0;
  private pausedBefore = 0;

  constructor(onChange: () => void) {
    this.onChange = onChange;
  }

  /** How long it has been paused in all. */
  get milliseconds(): number {
    return this.pausedBefore + (this.pause ? performance.now() - this.pausedAt : 0);
  }

  wants(id: number): boolean {
    return this.until !== undefined && id >= this.until;
  }

  /** Goes on, up to the call `until` if there is one. */
  resume(until?: number): void {
    this.until = until;
    this.endPause();
    this.release();
  }

  /** Makes it pause at its next chance. */
  interrupt(): void {
    this.until = 0;
  }

  /** Takes the place of a call's result, which `go` gives once the play function may go on. */
  hold(place: Pause, go: () => unknown): HeldPromise {
    let hold: Hold;
    const held = new HeldPromise((resolve, reject) => {
      hold = {
        place,
        reject,
        go() {
          try {
            resolve(go());
          } catch (error) {
            reject(error);
          }
        },
      };
      this.holds.push(hold);
    });
    const isHeld = () => this.holds.includes(hold);
    held.onAwait = () => isHeld() && this.beginPause();
    void (async () => {
      for (let count = 0; count < MICROTASKS; count++) await undefined;
      if (isHeld()) this.releaseUnawaited();
    })();
    return held;
  }

  /** The play function has gone on by itself, so the calls that were held must keep their turn. */
  releaseUnawaited(): void {
    if (!this.pause) this.release();
  }

  /** Ends the play function where it is held. The held calls are never made. */
  abandon(): void {
    this.until = undefined;
    this.endPause();
    for (const { reject } of this.holds.splice(0)) reject(new StoryLeftError());
  }

  private release(): void {
    for (const { go } of this.holds.splice(0)) go();
  }

  private beginPause(): void {
    if (this.pause) return;
    const places = this.holds.map(({ place }) => place);
    this.pause = places.find(({ side }) => side === 'before') ?? places.at(-1);
    this.pausedAt = performance.now();
    this.restoreFocus = keepFocus();
    this.onChange();
  }

  private endPause(): void {
    this.pausedBefore = this.milliseconds;
    this.pause = undefined;
    this.restoreFocus?.();
    this.restoreFocus = undefined;
  }
}
