import type { Clock } from './clock.ts';

type Callback = (...args: unknown[]) => void;
type Start = (callback: Callback | string, delay?: number, ...args: unknown[]) => number;

/** As for a story's rest: a longer timer is for later, and one that has run this long is a clock. */
const LONGEST_AWAITED_MS = 1000;
const TICKING_MS = 300;
const LEAST_TICK_MS = 16;

/**
 * Moves the clock on as timers fire, and can hold them back.
 * - `running`: all fire.
 * - `settling`: clocks and long timers wait.
 * - `frozen`: all wait.
 */
export class Timers {
  mode: 'running' | 'settling' | 'frozen' = 'running';
  /** Whether a timer that repeats was held back. */
  hasClock = false;
  private readonly awaited = new Set<number>();
  private readonly held = new Map<number, () => void>();
  private readonly tickedFor = new Map<string, number>();
  private readonly clock: Clock;

  constructor(clock: Clock) {
    this.clock = clock;
  }

  /** Whether a short timer that does not repeat is still to fire. */
  get isPending(): boolean {
    return this.awaited.size > 0;
  }

  install(): void {
    const { setTimeout, setInterval, clearTimeout } = window;
    const clear = (id: number) => {
      this.awaited.delete(id);
      this.held.delete(id);
      clearTimeout(id);
    };
    Object.assign(window, {
      setTimeout: this.wrap(setTimeout, false),
      setInterval: this.wrap(setInterval, true),
      clearTimeout: clear,
      clearInterval: clear,
    });
  }

  /** Lets those fire that were held back. A library may share one with the next story. */
  release(): void {
    this.mode = 'running';
    for (const [id, fire] of this.held) {
      this.held.delete(id);
      queueMicrotask(fire);
    }
  }

  forgetStory(): void {
    this.awaited.clear();
    this.tickedFor.clear();
    this.hasClock = false;
  }

  private wrap(start: Start, repeats: boolean): Start {
    const { clock, tickedFor } = this;
    return (callback, givenDelay, ...args) => {
      if (typeof callback !== 'function') return start(callback, givenDelay, ...args);
      const delay = Math.max(Number(givenDelay) || 0, 0);
      const key = `${delay} ${callback}`;
      const isClock = repeats || (tickedFor.get(key) ?? 0) >= TICKING_MS;
      const isAwaited = !isClock && delay <= LONGEST_AWAITED_MS;
      let due = clock.elapsed + delay;
      const fire = () => {
        // The clock starts anew for each story, and a timer may be an earlier story's.
        clock.advanceTo(Math.min(due, clock.elapsed + delay));
        due += delay;
        tickedFor.set(key, (tickedFor.get(key) ?? 0) + Math.max(delay, LEAST_TICK_MS));
        callback.apply(window, args);
      };
      const id = start(() => {
        this.awaited.delete(id);
        if (this.mode === 'running' || (this.mode === 'settling' && isAwaited)) return fire();
        this.hasClock ||= isClock;
        if (!repeats) this.held.set(id, fire);
      }, delay);
      if (isAwaited) this.awaited.add(id);
      return id;
    };
  }
}
