import type { Addon } from '../../addons/api/addon.ts';
import type { Channel } from '../../channel/channel.ts';
import type { PlainOptions } from './plain-options.ts';

/** What `mount` runs, and how. */
export interface MountOptions extends PlainOptions {
  /**
   * The addons to run: built-in ones by name, and others as objects.
   * @default ['actions', 'highlight', 'measure']
   */
  addons?: readonly (Addon | string)[];
  /** The channel to run on. `unmount` leaves it open. @default the window's channel */
  channel?: Channel;
}

/** What `mount` returns. */
export interface Mounted {
  /** The channel that the addons run on. */
  channel: Channel;
  /** Takes back this mount. Calling it again does nothing. */
  unmount(): void;
}
