import type { Manager } from '../../addons/api/manager/manager.ts';
import { hostEntry } from '../shell/host-entry.tsx';
import { openDock } from './dock/open-dock.tsx';
import type { MountOptions } from './types.ts';

/** Opens the dock for panels that are written for any React, and returns the function that closes it. */
export function showDock(manager: Manager, theme: MountOptions['theme']): () => void {
  manager.adaptEntries(hostEntry);
  return openDock(manager, theme);
}
