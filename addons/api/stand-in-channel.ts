import { Channel, type Subscription } from '../../channel/channel.ts';
import type { EventArgs, EventName } from '../../channel/events.ts';
import type { Listener } from '../../channel/types.ts';
import { logger } from '../../logger/logger.ts';

/** How many events wait for a host. Past that, the oldest are dropped. */
const MAX_EARLY_EVENTS = 10_000;

/** An event that waits for a host, with the listeners that have heard it already. */
type EarlyEvent = [type: string, args: unknown[], heard: Listener[] | undefined];

/**
 * The channel of a window that has no host yet. It works locally and keeps what is emitted. Once a
 * host's channel is installed, it hands over its listeners and events, and forwards every call.
 */
export class StandInChannel extends Channel {
  private early: EarlyEvent[] = [];
  private dropped = 0;

  override emit<Name extends EventName>(type: Name, ...args: EventArgs<Name>): void {
    if (this.early.push([type, args, this.listeners(type)]) > MAX_EARLY_EVENTS) {
      this.early.shift();
      // `once.warn` would not fit in the size budget of `action`.
      if (!this.dropped++) {
        logger.warn(
          `previewkit: ${MAX_EARLY_EVENTS} events wait for a host, so the oldest are dropped. Call mount() or addons.setChannel().`,
        );
      }
    }
    super.emit(type, ...args);
  }

  handOver(real: Channel): void {
    const moved = new Map(this.eventNames().map((type) => [type, this.subscriptions(type)]));
    const add = (type: string, list: Subscription[]) => {
      for (const { method, listener } of list) real[method](type, listener);
    };
    this.close();
    for (const [type, list] of moved) add(type, list);
    for (const [type, args, heard] of this.early.splice(0)) {
      // Listeners that heard the event when it was emitted step aside while it is replayed.
      const aside = (moved.get(type) ?? []).filter(
        ({ listener }) => heard?.includes(listener) && real.listeners(type)?.includes(listener),
      );
      for (const { listener } of aside) real.off(type, listener);
      real.emit(type, ...args);
      add(type, aside);
    }
  }
}

/** A channel that is `getTarget()` at the moment of each use. */
export const createForwarder = (initial: Channel, getTarget: () => Channel): Channel =>
  new Proxy(initial, {
    get(own, key) {
      const read = (target: Channel) => Reflect.get(target, key);
      // Own functions are ones that a caller put there, such as a test's spy.
      if (typeof read(own) !== 'function') return read(getTarget());
      if (Object.hasOwn(own, key) || key === 'constructor') return read(own);
      return (...args: unknown[]) => read(getTarget()).apply(getTarget(), args);
    },
  });
