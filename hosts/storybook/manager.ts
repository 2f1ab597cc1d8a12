// Storybook loads this file into its manager when `addons` lists 'previewkit/storybook'.
import { addons } from 'storybook/manager-api';
import { adoptStyles } from '../../addons/api/adopt-styles.ts';
import { Manager } from '../../addons/api/manager/manager.ts';
import type { Entry } from '../../addons/api/manager/types.ts';
import { getSharedState } from '../../addons/api/shared-state.ts';
import { getChannel, setChannel } from '../../addons/api/window-channel.ts';
import type { Channel } from '../../channel/channel.ts';
import type { KeyPress } from '../../channel/events.ts';
import { listenForKeys } from '../../stories/listen-for-keys.ts';
import { SHELL_CSS } from '../shell/shell-css.ts';
import { addEntry } from './add-entry.tsx';
import { getActiveAddons, KEY_PRESSED } from './take-over.ts';

/** Loads the addons before Storybook starts, because it lists its panels only once. */
function startManager(): Manager {
  const manager = new Manager(getChannel());
  const shown = new Set<Entry>();
  const showEntries = () => {
    for (const entry of manager.state.get().entries) {
      if (!shown.has(entry)) addEntry(manager, entry);
      shown.add(entry);
    }
  };
  manager.addShortcuts(getActiveAddons());
  void manager.load(getActiveAddons());

  addons.register('previewkit', (api) => {
    setChannel(addons.getChannel() as unknown as Channel);
    adoptStyles(document, SHELL_CSS);
    // Only now, so that Storybook's own panels keep their places before ours.
    showEntries();
    manager.state.subscribe(showEntries);
    const press = (key: KeyPress) =>
      addons.getConfig().enableShortcuts !== false && manager.press(key);
    listenForKeys(press);
    manager.api.on(KEY_PRESSED, press);
    // Storybook owns the tabs, so an addon's choice of panel is passed on to it.
    manager.state.subscribe(() => {
      const { selectedPanel } = manager.state.get();
      if (!selectedPanel) return;
      manager.state.set({ selectedPanel: undefined });
      api.setSelectedPanel(selectedPanel);
    });
  });
  return manager;
}

/** @internal */
declare module '../../addons/api/shared-state.ts' {
  interface SharedStates {
    'storybook-manager': Manager;
  }
}

getSharedState('storybook-manager', startManager);
