import { Channel } from '../../channel/channel.ts';
import { getSharedState } from './shared-state.ts';
import { createForwarder, StandInChannel } from './stand-in-channel.ts';

/** Storybook keeps its channel here, so its tools and ours always find the same one. */
const scope = globalThis as { __STORYBOOK_ADDONS_CHANNEL__?: Channel };

interface State {
  standIn: StandInChannel;
  handle: Channel;
  adopted?: Channel;
  waiting: ((channel: Channel) => void)[];
}

/** @internal */
declare module './shared-state.ts' {
  interface SharedStates {
    channel: State;
  }
}

const getState = () =>
  getSharedState('channel', () => {
    const standIn = new StandInChannel();
    return {
      standIn,
      handle: createForwarder(new Channel(), () => findInstalled() ?? standIn),
      waiting: [],
    };
  });

/** The installed channel. The first sight of one, whoever installed it, starts the hand-over. */
function findInstalled(): Channel | undefined {
  const state = getState();
  const installed = scope.__STORYBOOK_ADDONS_CHANNEL__;
  if (installed !== state.adopted) {
    state.adopted = installed;
    if (installed) {
      state.standIn.handOver(installed);
      for (const resolve of state.waiting.splice(0)) resolve(installed);
    }
  }
  return installed;
}

/** This window's channel. One that is asked for before a host starts ends up on the host's. */
export const getChannel = (): Channel => findInstalled() ?? getState().handle;

export const hasChannel = (): boolean => !!findInstalled();

/** Whether this is what `getChannel` returns while no host has installed a channel. */
export const isEarlyHandle = (channel: unknown): boolean => channel === getState().handle;

/** Installs this window's channel, or removes it. Add the host's own listeners first. */
export function setChannel(channel: Channel | undefined): void {
  // The early handle forwards to the installed channel, so it cannot be that channel itself.
  if (isEarlyHandle(channel)) channel = findInstalled() ?? new Channel();
  if (channel) scope.__STORYBOOK_ADDONS_CHANNEL__ = channel;
  else delete scope.__STORYBOOK_ADDONS_CHANNEL__;
  findInstalled();
}

/** Resolves with the channel once a host has installed one. */
export const ready = (): Promise<Channel> =>
  new Promise((resolve) => {
    const installed = findInstalled();
    if (installed) resolve(installed);
    else getState().waiting.push(resolve);
  });

/** Installs a host's channel, and returns the function that puts back the one before it. */
export function installChannel(channel: Channel): () => void {
  const before = findInstalled();
  setChannel(channel);
  return () => {
    if (findInstalled() === channel) setChannel(before);
  };
}
