import { getChannel, hasChannel, ready, setChannel } from '../window-channel.ts';
import { OWN_REACT } from './own-react.ts';
import { add as addEntry, register, types } from './registry.ts';
import type { AddonType, Panel, Tool } from './types.ts';

/** Adds a panel or a tool. The same id replaces the earlier one. */
const add = (id: string, entry: (Panel | Tool) & { type: AddonType }): void =>
  addEntry(id, entry, OWN_REACT);

const addPanel = (id: string, panel: Panel): void => add(id, { ...panel, type: types.PANEL });

export const addons = { register, add, addPanel, getChannel, setChannel, hasChannel, ready };
