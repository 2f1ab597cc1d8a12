import { getChannel, hasChannel, ready, setChannel } from '../window-channel.ts';
import { add, addPanel, register } from './registry.ts';

export const addons = { register, add, addPanel, getChannel, setChannel, hasChannel, ready };
