import type { Clues } from '../origin/read-origin.ts';
import { type Keep, MAX_HELD_CALLS } from '../protocol.ts';

/** The time between two sweeps, which let go of the calls that no panel has claimed. */
const SWEEP_MS = 5000;
/**
 * How many sweeps a call waits for a panel. A deadline would not do: after an `alert()` or a
 * breakpoint it has passed before the panel could answer.
 */
const SWEEPS_TO_WAIT = 2;

interface HeldCall {
  id: string;
  live: unknown[];
  clues: Clues | undefined;
  /** Whether a panel has said that it has a row for this call. */
  isClaimed: boolean;
  sweepsLeft: number;
}

/** The live values of the calls that have a row on the panel. */
export class HeldCalls {
  /** Oldest first. Adding is frequent and looking up is rare, so a list beats a Map. */
  private calls: HeldCall[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;

  hold(id: string, live: unknown[], clues?: Clues): void {
    this.calls.push({ id, live, clues, isClaimed: false, sweepsLeft: SWEEPS_TO_WAIT });
    if (this.calls.length > MAX_HELD_CALLS) this.calls.shift();
    this.timer ??= setTimeout(() => this.sweep(), SWEEP_MS);
  }

  get(id: string): unknown[] | undefined {
    return this.calls.find((call) => call.id === id)?.live;
  }

  getClues(id: string): Clues | undefined {
    return this.calls.find((call) => call.id === id)?.clues;
  }

  /** Lets go of each call that the panel has seen, and has no row for. */
  keep({ ids, latest }: Keep): void {
    const kept = new Set(ids);
    const lastSeen = this.calls.findLastIndex((call) => call.id === latest);
    this.calls = this.calls.filter((call, index) => {
      const isOnItsWay = index > lastSeen && !call.isClaimed;
      return kept.has(call.id) || isOnItsWay;
    });
    for (const call of this.calls) call.isClaimed = kept.has(call.id);
  }

  clear(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.calls = [];
  }

  private sweep(): void {
    for (const call of this.calls) call.sweepsLeft--;
    this.calls = this.calls.filter((call) => call.isClaimed || call.sweepsLeft > 0);
    const isWaiting = this.calls.some((call) => !call.isClaimed);
    this.timer = isWaiting ? setTimeout(() => this.sweep(), SWEEP_MS) : undefined;
  }
}
