import { type Keep, MAX_HELD_CALLS } from '../protocol.ts';

/** How long a call is held when no panel says that it has a row for it. */
export const UNCLAIMED_MS = 5000;

interface HeldCall {
  live: unknown[];
  /** When it was logged, until a panel claims it. */
  unclaimedSince: number | undefined;
}

/** The live values of the calls that have a row on the panel, oldest first. */
export class HeldCalls {
  private readonly calls = new Map<string, HeldCall>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  hold(id: string, live: unknown[]): void {
    this.calls.set(id, { live, unclaimedSince: Date.now() });
    if (this.calls.size > MAX_HELD_CALLS) this.dropOldest();
    this.timer ??= setTimeout(() => this.expire(), UNCLAIMED_MS);
  }

  get(id: string): unknown[] | undefined {
    return this.calls.get(id)?.live;
  }

  /** Lets go of each call that the panel has seen, and has no row for. */
  keep({ ids, latest }: Keep): void {
    const kept = new Set(ids);
    let seen = latest !== undefined && this.calls.has(latest);
    for (const [id, call] of this.calls) {
      if (kept.has(id)) call.unclaimedSince = undefined;
      else if (seen || call.unclaimedSince === undefined) this.calls.delete(id);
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

  private expire(): void {
    this.timer = undefined;
    for (const [id, { unclaimedSince }] of this.calls) {
      if (unclaimedSince === undefined) continue;
      const left = unclaimedSince + UNCLAIMED_MS - Date.now();
      if (left <= 0) this.calls.delete(id);
      else this.timer ??= setTimeout(() => this.expire(), left);
    }
  }
}
