import { Channel } from '../../../channel/channel.ts';
import { addPreviewPanel } from '../manager/add-preview-panel.ts';
import { getChannel, hasChannel, ready, setChannel } from '../window-channel.ts';
import { addDecorator } from './added-decorators.ts';

/**
 * The preview's way to the channel, and to adding decorators and panels.
 * @example
 * addons.getChannel().emit('notes/add', 'Hello');
 */
export const addons = {
  /** The channel of this window. */
  getChannel,
  /** Installs the channel of this window, as a host or a test does. `undefined` removes it. */
  setChannel,
  /** Whether a host has installed a channel yet. */
  hasChannel,
  /** Resolves with the channel, once a host has installed one. */
  ready,
  /** Wraps every story that mounts from now on. Returns the function that takes it back. */
  addDecorator,
  /** Adds a panel to the manager of this window. */
  addPanel: addPreviewPanel,
};

/**
 * A channel whose transport goes nowhere, for tests.
 * @example
 * addons.setChannel(mockChannel());
 */
export const mockChannel = (): Channel =>
  new Channel({ transport: { send() {}, setHandler() {} } });
