import { type Keep, MAX_HELD_CALLS } from '../protocol.ts';

/**
 * A call that no panel claims goes at its second sweep. A deadline would not do: after an `alert()`
 * or a breakpoint it has passed before the panel could answer.
 */
const SWEEP_MS = 5000;

interface HeldCall {
  id: string;
  live: unknown[];
  /** Unset once a panel has claimed it. */
  sweepsLeft: number | undefined;
}

/** The live values of the calls that have a row on the panel. */
export class HeldCalls {
  /** Oldest first. Adding is frequent and looking up is rare, so a list beats a Map. */
  private calls: HeldCall[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;

  hold(id: string, live: unknown[]): void {
    if (this.calls.push({ id, live, sweepsLeft: 2 }) > MAX_HELD_CALLS) this.calls.shift();
    this.timer ??= setTimeout(() => this.sweep(), SWEEP_MS);
  }

  get(id: string): unknown[] | undefined {
    return this.calls.find((call) => call.id === id)?.live;
  }

  /** Lets go of each call that the panel has seen, and has no row for. */
  keep({ ids, latest }: Keep): void {
    const kept = new Set(ids);
    const lastSeen = this.calls.findLastIndex((call) => call.id === latest);
    this.calls = this.calls.filter((call, index) => {
      if (!kept.has(call.id)) return index > lastSeen && call.sweepsLeft !== undefined;
      call.sweepsLeft = undefined;
      return true;
    });
  }

  clear(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.calls = [];
  }

  private sweep(): void {
    this.calls = this.calls.filter(
      (call) => call.sweepsLeft === undefined || --call.sweepsLeft > 0,
    );
    const isWaiting = this.calls.some((call) => call.sweepsLeft);
    this.timer = isWaiting ? setTimeout(() => this.sweep(), SWEEP_MS) : undefined;
  }
}
