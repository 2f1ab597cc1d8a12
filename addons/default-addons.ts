import { actionsAddon } from './actions/addon.ts';
import type { Addon } from './api/addon.ts';
import { highlightAddon } from './highlight/addon.ts';
import * as highlight from './highlight/preview.ts';
import { measureAddon } from './measure/addon.ts';
import * as measure from './measure/preview.ts';
import { withLoaded } from './with-loaded.ts';

/**
 * What `mount()` and the Storybook addon run. It stays these three as addons are added. They come
 * loaded, because a page may use them in the same task that mounts them.
 */
export const DEFAULT_ADDONS: readonly Addon[] = [
  actionsAddon,
  withLoaded(highlightAddon, highlight),
  withLoaded(measureAddon, measure),
];
