import type { Addon } from '../../addons/api/addon.ts';
import type { DecoratorFunction } from '../../addons/api/preview/types.ts';
import { getSharedState } from '../../addons/api/shared-state.ts';
import { getChannel, hasChannel } from '../../addons/api/window-channel.ts';
import type { Globals, UserValue } from '../../channel/events.ts';
import type { ChannelLike } from '../../channel/types.ts';
import { once } from '../../logger/once.ts';
import { combineAnnotations } from '../../stories/combine-annotations.ts';
import { isTypedByPlay } from '../../stories/listen-for-keys.ts';
import { listenForPageKeys } from '../../stories/listen-for-page-keys.ts';
import { startAddons } from '../../stories/run-addons.ts';
import { getActiveAddons, getIdleAddons, KEY_PRESSED } from './take-over.ts';

/** Loosely typed, so that it fits the `definePreview` of any Storybook framework. */
export interface StorybookAnnotations {
  decorators: ((storyFn: UserValue, context: UserValue) => UserValue)[];
  loaders: (() => Record<string, never>)[];
  initialGlobals: Globals;
}

/** @internal */
declare module '../../addons/api/shared-state.ts' {
  interface SharedStates {
    storybook: { channel?: ChannelLike; stop(): void };
  }
}

const getState = () => getSharedState('storybook', () => ({ stop() {} }));

/** Starts the addons on Storybook's channel, one time however often it is called. */
function start(addons: Addon[]): void {
  const state = getState();
  if (typeof document === 'undefined' || !hasChannel() || state.channel === getChannel()) return;
  const channel = getChannel();
  state.stop();
  for (const { name } of getIdleAddons()) {
    once.warn(
      `previewkit: Storybook's own "${name}" is still on, so ours stands down. Set \`features: { ${name}: false }\` in .storybook/main.`,
    );
  }
  const stopAddons = startAddons(addons, channel);
  const stopKeys = listenForPageKeys((press, event) => {
    if (!isTypedByPlay(event, channel)) channel.emit(KEY_PRESSED, press);
  });
  state.channel = channel;
  state.stop = () => {
    stopKeys();
    stopAddons();
  };
}

/** Runs a decorator one time for each render, even where the addon is registered twice. */
function runOnce(decorator: DecoratorFunction, index: number): DecoratorFunction {
  const mark = `previewkitDecorator${index}`;
  return (storyFn, context) =>
    context[mark]
      ? storyFn()
      : decorator((update) => storyFn({ ...update, [mark]: true }), context);
}

/**
 * The preview side of the Storybook addon, for a preview that uses `definePreview`.
 * @example
 * import previewkit from 'previewkit/storybook';
 *
 * export default definePreview({ addons: [previewkit()] });
 */
export default function previewkit(): StorybookAnnotations {
  const addons = getActiveAddons();
  const { decorators, initialGlobals } = combineAnnotations(addons);
  start(addons);
  // Some builders install their channel after the preview's configuration has loaded.
  const startLate = () => {
    start(addons);
    return {};
  };
  return { decorators: decorators.map(runOnce), loaders: [startLate], initialGlobals };
}
