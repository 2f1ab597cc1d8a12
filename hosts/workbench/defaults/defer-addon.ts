import type { Addon } from '../../../addons/api/addon.ts';
import type { DecoratorFunction, StoryContext } from '../../../addons/api/preview/types.ts';
import { Channel } from '../../../channel/channel.ts';
import { listen } from '../../../channel/listen.ts';
import type { ChannelEvent, ChannelLike } from '../../../channel/types.ts';
import { logger } from '../../../logger/logger.ts';
import { toArray } from '../../stories/combine-annotations.ts';

export interface Deferral {
  /** Loads the whole addon. It may have one decorator, which adds nothing around the story. */
  load(): Promise<Addon>;
  /** The events that need it. */
  wakeOn: string[];
  /** The other events that it must not miss while it loads. @default none */
  alsoHears?: string[];
  /** Whether a render needs its decorator. @default never */
  wakeFor?(context: StoryContext): boolean;
}

/** Runs a `setup`, and hands its listeners, and no others, the events that it has missed. */
function startLate(addon: Addon, channel: ChannelLike, missed: ChannelEvent[]) {
  const replay = new Channel();
  const both =
    (method: 'on' | 'once' | 'off'): ChannelLike['on'] =>
    (type, listener) => {
      channel[method](type, listener);
      replay[method](type, listener);
    };
  const stop = addon.setup?.({
    emit: (type, ...args) => channel.emit(type, ...args),
    last: (type) => channel.last(type),
    on: both('on'),
    once: both('once'),
    off: both('off'),
  });
  for (const event of missed) replay.receive(event);
  return stop;
}

/** An addon that is `stub` until it is first needed, so that a page which never needs it stays small. */
export function deferAddon(
  stub: Addon,
  { load, wakeOn, alsoHears = [], wakeFor }: Deferral,
): Addon {
  let loading: Promise<unknown> | undefined;
  let onLoad: ((addon: Addon) => void) | undefined;
  let decorator: DecoratorFunction | undefined;
  let latest: StoryContext | undefined;
  const wake = () => {
    loading ??= load()
      .then((addon) => {
        [decorator] = toArray(addon.decorators);
        onLoad?.(addon);
        if (decorator) latest?.hooks.requestRender();
      })
      .catch((error) =>
        logger.error(`previewkit: the addon "${stub.name}" failed to load.`, error),
      );
  };
  const deferredDecorator: DecoratorFunction = (storyFn, context) => {
    latest = context;
    if (wakeFor?.(context)) wake();
    const loaded = decorator;
    return loaded ? context.hooks.run(loaded, 0, () => loaded(storyFn, context)) : storyFn();
  };

  return {
    ...stub,
    decorators: wakeFor ? [deferredDecorator] : [],
    setup(channel) {
      const missed: ChannelEvent[] = [];
      function keep(this: ChannelEvent) {
        if (wakeOn.includes(this.type)) wake();
        if (loading) missed.push(this);
      }
      const stopKeeping = listen(
        channel,
        Object.fromEntries([...wakeOn, ...alsoHears].map((type) => [type, keep])),
      );
      const teardowns = [stopKeeping, stub.setup?.(channel)];
      onLoad = (addon) => {
        stopKeeping();
        teardowns.push(startLate(addon, channel, missed.splice(0)));
      };
      return () => {
        onLoad = undefined;
        for (const teardown of teardowns) teardown?.();
      };
    },
  };
}
