import type { Addon } from '../../addons/api/addon.ts';
import type { ShortcutSetting } from '../../addons/api/manager/shortcuts.ts';
import type { Channel } from '../../channel/channel.ts';
import type { Globals, Parameters } from '../../channel/events.ts';

export interface MountOptions {
  /**
   * The addons to run: built-in ones by name, and others as objects.
   * @default ['actions', 'highlight', 'measure']
   */
  addons?: readonly (Addon | string)[];
  /** What a story's `parameters` would hold, such as `{ actions: { limit: 500 } }`. @default {} */
  parameters?: Parameters;
  /** The globals to start with, such as `{ measureEnabled: true }`. @default {} */
  globals?: Globals;
  /** Rebinds shortcuts or turns them off, such as `{ measure: 'alt+k' }`. @default {} */
  shortcuts?: Record<string, ShortcutSetting>;
  /** The channel to run on. `unmount` leaves it open. @default the window's channel */
  channel?: Channel;
  /** Whether to dock the panels and tools. Without them React is never loaded. @default true */
  panel?: boolean;
  /** The dock's colours. @default 'auto', which follows the system */
  theme?: 'auto' | 'light' | 'dark';
}

export interface Mounted {
  channel: Channel;
  /** Takes back this mount. Calling it again does nothing. */
  unmount(): void;
}
