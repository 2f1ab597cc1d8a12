import type { Addon, LazyModule } from './api/addon.ts';

/** The addon with its lazy part in place, for a host that has imported that part already. */
export function withLoaded({ lazy: _lazy, ...addon }: Addon, loaded: LazyModule): Addon {
  return {
    ...addon,
    decorators: [addon.decorators ?? [], loaded.decorator ?? []].flat(),
    setup(channel) {
      const teardowns = [addon.setup?.(channel), loaded.setup?.(channel)];
      return () => {
        for (const teardown of teardowns.toReversed()) teardown?.();
      };
    },
  };
}
