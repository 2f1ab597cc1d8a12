import { logger } from '../../logger/logger.ts';

/** How many events wait for one peer. Past that, the oldest are dropped. */
export const MAX_QUEUED_EVENTS = 100_000;

/** Events that wait for the other side, numbered from 1 in the order that they were added. */
export class EventQueue<Item> {
  /** The number of the oldest event that still waits. */
  first = 1;
  private items: (Item | undefined)[] = [];
  /** Where in `items` the oldest event is. The places before it are emptied. */
  private head = 0;
  private warned = false;

  /** The number that the next event will get. */
  get next(): number {
    return this.first + this.items.length - this.head;
  }

  get isEmpty(): boolean {
    return this.head === this.items.length;
  }

  get isFull(): boolean {
    return this.next - this.first >= MAX_QUEUED_EVENTS;
  }

  push(item: Item): void {
    if (this.isFull) {
      if (!this.warned) {
        logger.warn(
          `previewkit: ${MAX_QUEUED_EVENTS} events wait for the other side of the channel, so the oldest are no longer kept for it.`,
        );
      }
      this.dropThrough(this.first);
      this.warned = true;
    }
    this.items.push(item);
  }

  /** The events from number `seq` on. */
  from(seq: number): Item[] {
    return this.items.slice(this.head + Math.max(seq - this.first, 0)) as Item[];
  }

  /** Removes and returns every event. */
  drain(): Item[] {
    const all = this.from(this.first);
    this.dropThrough(this.next);
    return all;
  }

  /** Removes the events up to and including number `seq`. */
  dropThrough(seq: number): void {
    const count = Math.max(Math.min(seq + 1, this.next) - this.first, 0);
    this.items.fill(undefined, this.head, this.head + count);
    this.first += count;
    this.head += count;
    if (this.isEmpty) this.warned = false;
    // Shifting a long array costs its length, so the dropped half is cut off in one go.
    if (this.head * 2 >= this.items.length) {
      this.items = this.items.slice(this.head);
      this.head = 0;
    }
  }
}
