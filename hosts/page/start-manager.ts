import type { Addon } from '../../addons/api/addon.ts';
import { offerLastingState } from '../../addons/api/lasting-state.ts';
import { listenFirst } from '../../addons/api/listen-first.ts';
import { Manager } from '../../addons/api/manager/manager.ts';
import { Channel } from '../../channel/channel.ts';
import { PREVIEW_KEYDOWN } from '../../channel/core-events.ts';
import { linkChannels } from '../../channel/transports/link-channels.ts';
import type { ChannelEvent } from '../../channel/types.ts';
import { logger } from '../../logger/logger.ts';
import { listenForPageKeys } from '../../stories/listen-for-page-keys.ts';
import type { Memory } from './memory.ts';
import type { MountOptions } from './types.ts';

class ManagerChannel extends Channel {
  /** Where events go in place of the listeners, once it is set. */
  divertTo: ChannelEvent[] | undefined;

  override receive(event: ChannelEvent): void {
    if (this.divertTo) this.divertTo.push(event);
    else super.receive(event);
  }
}

/** Starts the manager on a channel of its own, whose events wait until the panels have loaded. */
export function startManager(
  channel: Channel,
  addons: Addon[],
  { panel = true, theme = 'auto' }: MountOptions,
  memory: Memory,
): () => void {
  const managerChannel = new ManagerChannel();
  offerLastingState(managerChannel, memory.addons);
  const link = linkChannels(channel, managerChannel);
  const manager = new Manager(managerChannel);
  manager.state.set({ ...memory.manager });
  manager.addShortcuts(addons);
  const stopKeys = listenForPageKeys((event) => {
    manager.press(event);
    channel.emit(PREVIEW_KEYDOWN, { event });
  });
  // The dock and the menus load later, but must hear their input before the app's listeners do.
  const giveUpPlace = listenFirst(() => {});
  let stopped = false;
  let isOpen = false;
  let closeDock: (() => void) | undefined;

  function openLink() {
    isOpen = true;
    for (const event of memory.undelivered.splice(0)) managerChannel.receive(event);
    link.open();
  }

  if (panel) {
    Promise.all([import('./show-dock.ts'), manager.load(addons)])
      .then(([{ showDock }]) => {
        if (!stopped) closeDock = showDock(manager, theme);
      })
      .catch((error) => logger.error('previewkit: the dock failed to load.', error))
      .finally(() => stopped || openLink());
  } else openLink();

  return () => {
    stopped = true;
    stopKeys();
    giveUpPlace();
    if (!isOpen) managerChannel.divertTo = memory.undelivered;
    // Opening delivers what is on its way: first to the addons, then what they say as they stop.
    link.open();
    closeDock?.();
    manager.close();
    link.open();
    link.close();
    managerChannel.close();
    const { addonState, selectedPanel } = manager.state.get();
    memory.manager = { addonState, selectedPanel };
  };
}
