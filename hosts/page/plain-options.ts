import type { ShortcutSetting } from '../../addons/api/shortcut-setting.ts';
import type { Globals, Parameters } from '../../channel/events.ts';

/** The options of `mount` that are plain data, so that a Vite config can give them too. */
export interface PlainOptions {
  /** What a story's `parameters` would hold, such as `{ actions: { limit: 500 } }`. @default {} */
  parameters?: Parameters;
  /** The globals to start with, such as `{ measureEnabled: true }`. @default {} */
  globals?: Globals;
  /** Rebinds shortcuts or turns them off, such as `{ measure: 'alt+k' }`. @default {} */
  shortcuts?: Record<string, ShortcutSetting>;
  /** Whether to dock the panels and tools. Without them React is never loaded. @default true */
  panel?: boolean;
  /** The dock's colours. @default 'auto', which follows the system */
  theme?: 'auto' | 'light' | 'dark';
}
