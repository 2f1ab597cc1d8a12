import type { Addon, LazyModule } from '../addons/api/addon.ts';
import type { DecoratorFunction, StoryContext } from '../addons/api/preview/types.ts';
import { toArray } from '../addons/api/to-array.ts';
import { Channel } from '../channel/channel.ts';
import { GLOBALS_UPDATED } from '../channel/core-events.ts';
import { listen } from '../channel/listen.ts';
import type { ChannelEvent, ChannelLike } from '../channel/types.ts';
import { logger } from '../logger/logger.ts';

/** Runs a `setup`, and hands its listeners, and no others, the events that it has missed. */
function startLate(module: LazyModule, channel: ChannelLike, missed: ChannelEvent[]) {
  const replay = new Channel();
  const both =
    (method: 'on' | 'once' | 'off'): ChannelLike['on'] =>
    (type, listener) => {
      channel[method](type, listener);
      replay[method](type, listener);
    };
  const stop = module.setup?.({
    emit: (type, ...args) => channel.emit(type, ...args),
    last: (type) => channel.last(type),
    on: both('on'),
    once: both('once'),
    off: both('off'),
  });
  for (const event of missed) replay.receive(event);
  return stop;
}

/** Makes an addon load its `lazy` part on first need. One that has none stays as it is. */
export function deferAddon(addon: Addon): Addon {
  const { lazy, ...stub } = addon;
  if (!lazy) return addon;
  const { load, wakeOn = [], alsoHears = [], wakeFor } = lazy;
  let loading: Promise<unknown> | undefined;
  let onLoad: ((module: LazyModule) => void) | undefined;
  let decorator: DecoratorFunction | undefined;
  /** The latest context of each story that shows, until the module loads. A docs page has many. */
  const waiting = new Map<StoryContext['hooks'], StoryContext>();
  let announced: StoryContext['globals'] | undefined;
  /** A quiet global changes with no render, so a context may not have it yet. */
  const withGlobals = (context: StoryContext) => ({
    ...context,
    globals: announced ? { ...announced, ...context.storyGlobals } : context.globals,
  });
  const runDecorator: DecoratorFunction = (storyFn, context) => {
    const loaded = decorator;
    return loaded
      ? context.hooks.run(loaded, 0, () => loaded(storyFn, withGlobals(context)))
      : storyFn();
  };
  const wake = () => {
    loading ??= load()
      .then((module) => {
        decorator = module.decorator;
        onLoad?.(module);
        // Only the decorator runs, so that the story is not rendered again for it.
        for (const [hooks, context] of waiting)
          if (hooks.currentContext) runDecorator(() => undefined, context);
        waiting.clear();
      })
      .catch((error) =>
        logger.error(`previewkit: the addon "${stub.name}" failed to load.`, error),
      );
  };
  const deferredDecorator: DecoratorFunction = (storyFn, context) => {
    for (const hooks of waiting.keys()) if (!hooks.currentContext) waiting.delete(hooks);
    if (!decorator) waiting.set(context.hooks, context);
    if (wakeFor?.(context)) wake();
    return runDecorator(storyFn, context);
  };
  const followGlobals = ({ globals }: Pick<StoryContext, 'globals'>) => {
    announced = globals;
    if ([...waiting.values()].some((context) => wakeFor?.(withGlobals(context)))) wake();
  };

  return {
    ...stub,
    decorators: [...toArray(stub.decorators), ...(wakeFor ? [deferredDecorator] : [])],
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
      const teardowns = [
        stopKeeping,
        listen(channel, { [GLOBALS_UPDATED]: followGlobals }),
        stub.setup?.(channel),
      ];
      onLoad = (module) => {
        stopKeeping();
        teardowns.push(startLate(module, channel, missed.splice(0)));
      };
      return () => {
        onLoad = undefined;
        for (const teardown of teardowns) teardown?.();
      };
    },
  };
}
