import { nextTask } from '../../next-turn.ts';
import type { Clock } from './clock.ts';
import { realNow } from './real-time.ts';

const FRAME_MS = 16;

/** Can run the page's animation frames faster than they come, which finishes scripted animations. */
export class Frames {
  private readonly pending = new Map<number, FrameRequestCallback>();
  private readonly clock: Clock;
  private readonly request = requestAnimationFrame.bind(window);
  private isHeld = false;
  /** How far `performance.now()` is ahead, by the frames that were skipped. */
  private ahead = 0;

  constructor(clock: Clock) {
    this.clock = clock;
  }

  get isPending(): boolean {
    return this.pending.size > 0;
  }

  install(): void {
    performance.now = () => realNow() + this.ahead;
    window.requestAnimationFrame = (callback) => {
      const id = this.request((time) => this.isHeld || this.run([id], time, FRAME_MS));
      this.pending.set(id, callback);
      return id;
    };
    window.cancelAnimationFrame = (id) => void this.pending.delete(id);
  }

  /** From now on, only `skip` runs frames. */
  hold(): void {
    this.isHeld = true;
  }

  release(): void {
    this.isHeld = false;
    const ids = [...this.pending.keys()];
    if (ids.length) this.request((time) => this.run(ids, time, FRAME_MS));
  }

  /** Runs the next frame at once, as if so many milliseconds had passed. */
  skip(length: number): Promise<void> {
    this.ahead += length;
    this.run([...this.pending.keys()], realNow(), length);
    return nextTask();
  }

  private run(ids: number[], time: number, length: number): void {
    this.clock.runFrame(length, () => {
      for (const id of ids) {
        const callback = this.pending.get(id);
        this.pending.delete(id);
        try {
          callback?.(time + this.ahead);
        } catch (error) {
          reportError(error);
        }
      }
    });
  }
}
