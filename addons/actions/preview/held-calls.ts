import { type Keep, MAX_HELD_CALLS } from '../protocol.ts';

/**
 * A call that no panel claims goes at its second sweep. A deadline would not do: after an `alert()`
 * or a breakpoint it has passed before the panel could answer.
 */
const SWEEP_MS = 5000;

interface HeldCall {
  live: unknown[];
  /** Unset once a panel has claimed it. */
  sweepsLeft: number | undefined;
}

/** The live values of the calls that have a row on the panel, oldest first. */
export class HeldCalls {
  private readonly calls = new Map<string, HeldCall>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  hold(id: string, live: unknown[]): void {
    this.calls.set(id, { live, sweepsLeft: 2 });
    if (this.calls.size > MAX_HELD_CALLS) this.dropOldest();
    this.timer ??= setTimeout(() => this.sweep(), SWEEP_MS);
  }

  get(id: string): unknown[] | undefined {
    return this.calls.get(id)?.live;
  }

  /** Lets go of each call that the panel has seen, and has no row for. */
  keep({ ids, latest }: Keep): void {
    const kept = new Set(ids);
    let seen = latest !== undefined && this.calls.has(latest);
    for (const [id, call] of this.calls) {
      if (kept.has(id)) call.sweepsLeft = undefined;
      else if (seen || call.sweepsLeft === undefined) this.calls.delete(id);
      if (id === latest) seen = false;
    }
  }

  clear(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.calls.clear();
  }

  private dropOldest(): void {
    const [id] = this.calls.keys();
    this.calls.delete(id as string);
  }

  private sweep(): void {
    this.timer = undefined;
    for (const [id, call] of this.calls) {
      if (call.sweepsLeft === undefined) continue;
      if (--call.sweepsLeft) this.timer ??= setTimeout(() => this.sweep(), SWEEP_MS);
      else this.calls.delete(id);
    }
  }
}
