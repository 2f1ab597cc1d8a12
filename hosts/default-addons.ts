import { actionsAddon } from '../addons/actions/addon.ts';
import type { Addon } from '../addons/api/addon.ts';
import { highlightAddon } from '../addons/highlight/addon.ts';
import * as highlight from '../addons/highlight/preview.ts';
import { measureAddon } from '../addons/measure/addon.ts';
import * as measure from '../addons/measure/preview.ts';
import { withLoaded } from './stories/with-loaded.ts';

/**
 * What `mount()` and the Storybook addon run. It stays these three as addons are added. They come
 * loaded, because a page may use them in the same task that mounts them.
 */
export const DEFAULT_ADDONS: readonly Addon[] = [
  actionsAddon,
  withLoaded(highlightAddon, highlight),
  withLoaded(measureAddon, measure),
];
