import {
  CALLS,
  type Calls,
  MAX_LISTED_CALLS,
  type PlayCall,
} from '../../../addons/play/protocol.ts';
import type { ChannelLike } from '../../../channel/types.ts';
import { sleep } from '../../next-turn.ts';

/** The panel renders on the story's thread, so it hears of calls no more often than this. */
const BATCH_MS = 60;

/** A call's row, and what stays in the preview. */
export interface Entry {
  row: PlayCall;
  elements: Element[];
  /** Made where the call was, for its stack. Only with a dev server. */
  origin?: Error;
  error?: unknown;
}

/** The latest calls of one run, which it sends to the panel as they change. */
export class CallList {
  /** How many calls there have been. */
  count = 0;
  private readonly channel: ChannelLike;
  private readonly getState: () => Omit<Calls, 'calls'>;
  private readonly entries = new Map<number, Entry>();
  private readonly changed = new Set<number>();
  private isDue = false;

  constructor(channel: ChannelLike, getState: CallList['getState']) {
    this.channel = channel;
    this.getState = getState;
  }

  get(id: number): Entry | undefined {
    return this.entries.get(id);
  }

  add(row: Omit<PlayCall, 'id'>, elements: Element[]): Entry {
    const entry = { row: { ...row, id: ++this.count }, elements };
    this.entries.set(this.count, entry);
    this.entries.delete(this.count - MAX_LISTED_CALLS);
    this.changed.delete(this.count - MAX_LISTED_CALLS);
    this.change(entry, {});
    return entry;
  }

  change(entry: Entry, fields: Partial<PlayCall>): void {
    entry.row = { ...entry.row, ...fields };
    if (!this.entries.has(entry.row.id)) return;
    this.changed.add(entry.row.id);
    if (this.isDue) return;
    this.isDue = true;
    void sleep(BATCH_MS).then(() => {
      this.isDue = false;
      if (this.changed.size) this.send();
    });
  }

  /** The id of the last call that threw this. */
  findThrower(error: unknown): number | undefined {
    const entries = [...this.entries.values()];
    return entries.findLast((entry) => 'error' in entry && entry.error === error)?.row.id;
  }

  send(): void {
    const calls = [...this.changed].flatMap((id) => this.entries.get(id)?.row ?? []);
    this.changed.clear();
    this.channel.emit(CALLS, { ...this.getState(), calls } satisfies Calls);
  }

  clear(): void {
    this.entries.clear();
    this.changed.clear();
  }
}
