import { Channel } from '../../../channel/channel.ts';
import { addPanel } from '../manager/registry.ts';
import { getChannel, hasChannel, ready, setChannel } from '../window-channel.ts';
import { addDecorator } from './added-decorators.ts';

export const addons = { getChannel, setChannel, hasChannel, ready, addDecorator, addPanel };

/** A channel whose transport goes nowhere, for tests. */
export const mockChannel = (): Channel =>
  new Channel({ transport: { send() {}, setHandler() {} } });
