import { getSharedState } from '../../addons/api/shared-state.ts';
import { getChannel, hasChannel, isEarlyHandle } from '../../addons/api/window-channel.ts';
import { Channel } from '../../channel/channel.ts';
import { afterHotUpdate, watchHotUpdates } from './after-hot-update.ts';
import { isSameOptions } from './is-same-options.ts';
import { createMemory, disposeMemory, type Memory } from './memory.ts';
import { offerPlainVite } from './plain-vite/offer-plain-vite.ts';
import { startPage } from './start-page.ts';
import type { Mounted, MountOptions } from './types.ts';

/** @internal */
declare module '../../addons/api/shared-state.ts' {
  interface SharedStates {
    page: {
      /** Every mount uses the same one, so listeners outlive a hot reload and StrictMode's remount. */
      channel: Channel;
      mounts: MountOptions[];
      memory: Memory;
      running?: { options: MountOptions; stop(): void };
    };
  }
}

const getState = () =>
  getSharedState('page', () => ({ channel: new Channel(), mounts: [], memory: createMemory() }));

/** Storybook's channel cannot take the link to the panels, so it does not count. */
const canLink = (channel: Channel) => typeof channel.addTransport === 'function';

function chooseChannel(given: Channel | undefined): Channel {
  if (given && !canLink(given)) {
    throw new TypeError(
      'previewkit: mount(): `channel` must be a Channel from previewkit/channel.',
    );
  }
  // What `getChannel()` returned before any host started only forwards, so it means the default.
  if (given && !isEarlyHandle(given)) return given;
  return hasChannel() && canLink(getChannel()) ? getChannel() : getState().channel;
}

function forgetIfUnmounted(): void {
  const state = getState();
  if (state.mounts.length) return;
  disposeMemory(state.memory);
  state.memory = createMemory();
}

/** Runs the latest mount that is still wanted, or nothing. */
function sync(): void {
  const state = getState();
  const options = state.mounts.at(-1);
  if (options && state.running && isSameOptions(options, state.running.options)) return;
  const { running } = state;
  state.running = undefined;
  running?.stop();
  if (options?.channel) {
    state.running = { options, stop: startPage(options.channel, options, state.memory) };
  } else {
    // StrictMode and Fast Refresh run an effect again straight after its cleanup.
    queueMicrotask(forgetIfUnmounted);
  }
}

/**
 * Runs the addons on this page and docks their panels. A page has one set of them: of several
 * mounts the latest decides the options, and they stay until every mount is taken back.
 * @example
 * const { unmount } = mount({ globals: { measureEnabled: true } });
 * import.meta.hot?.dispose(unmount);
 */
export function mount(options: MountOptions = {}): Mounted {
  // On a server there is no page, and a shared module should not have to check for that.
  if (typeof document === 'undefined')
    return { channel: options.channel ?? new Channel(), unmount() {} };
  const state = getState();
  const own = { ...options, channel: chooseChannel(options.channel) };
  watchHotUpdates();
  offerPlainVite();
  state.mounts.push(own);
  sync();
  return {
    channel: own.channel,
    // Vite disposes of a module before it fetches the new one, which will mount again.
    unmount: () =>
      afterHotUpdate(() => {
        state.mounts = state.mounts.filter((each) => each !== own);
        sync();
      }),
  };
}
