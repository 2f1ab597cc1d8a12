import type { Addon } from '../addons/api/addon.ts';
import { getFeature } from '../addons/api/get-feature.ts';
import type { ChannelLike } from '../channel/types.ts';
import { logger } from '../logger/logger.ts';
import { deferAddon } from './defer-addon.ts';

/**
 * The addons to run: each name once, the last of that name winning, less those turned off.
 * @param wanted Addons, and the names of addons in `known`.
 */
export function selectAddons(
  wanted: readonly (Addon | string)[],
  known: readonly Addon[] = [],
): Addon[] {
  const selected = new Map<string, Addon>();
  for (const each of wanted) {
    const addon = typeof each === 'string' ? known.find(({ name }) => name === each) : each;
    if (typeof addon === 'object' && typeof addon?.name === 'string')
      selected.set(addon.name, addon);
    else {
      const names = known.map(({ name }) => `"${name}"`).join(', ');
      const what = typeof each === 'string' ? `"${each}"` : `a value of type ${typeof each}`;
      logger.warn(
        `previewkit: ${what} is no addon, so it was left out. Give an object with a \`name\`${names && `, or one of ${names}`}.`,
      );
    }
  }
  return [...selected.values()].filter(({ name }) => getFeature(name) !== false).map(deferAddon);
}

function attempt<Result>(addon: Addon, step: string, call: () => Result): Result | undefined {
  try {
    return call();
  } catch (error) {
    logger.error(`previewkit: the addon "${addon.name}" threw as it ${step}.`, error);
    return undefined;
  }
}

/** Runs each addon's `setup`, and returns the function that stops them all. */
export function startAddons(addons: readonly Addon[], channel: ChannelLike): () => void {
  const started = addons.map((addon) => ({
    addon,
    stop: attempt(addon, 'started', () => addon.setup?.(channel)),
  }));
  return () => {
    for (const { addon, stop } of started.splice(0).reverse()) {
      if (typeof stop === 'function') attempt(addon, 'stopped', stop);
    }
  };
}
