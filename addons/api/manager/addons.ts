import { getChannel, hasChannel, ready, setChannel } from '../window-channel.ts';
import { OWN_REACT } from './own-react.ts';
import { add as addEntry, register, types } from './registry.ts';
import type { AddonType, Panel, Tool } from './types.ts';

const add = (id: string, entry: (Panel | Tool) & { type: AddonType }): void =>
  addEntry(id, entry, OWN_REACT);

const addPanel = (id: string, panel: Panel): void => add(id, { ...panel, type: types.PANEL });

/**
 * Registers an addon's panels and tools, and gives this window's channel.
 * @example
 * addons.register('notes', () => {
 *   addons.add('notes/panel', { type: types.PANEL, title: 'Notes', render: NotesPanel });
 * });
 */
export const addons = {
  /** Runs a setup function in every manager of this window. The same id replaces the earlier one. */
  register,
  /** Adds a panel or a tool. The same id replaces the earlier one. */
  add,
  /** Adds a panel, as `add` does with `types.PANEL`. */
  addPanel,
  /** This window's channel. One that is asked for before a host starts ends up on the host's. */
  getChannel,
  /** Installs this window's channel, or removes it. */
  setChannel,
  /** Whether a host has installed a channel. */
  hasChannel,
  /** Resolves with the channel once a host has installed one. */
  ready,
};
