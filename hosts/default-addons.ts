import { actionsAddon } from '../addons/actions/addon.ts';
import type { Addon } from '../addons/api/addon.ts';
import { highlightAddon } from '../addons/highlight/addon.ts';
import { measureAddon } from '../addons/measure/addon.ts';

/** The addons that hosts run by default. workbench/defaults/ has them split up, to load on demand. */
export const DEFAULT_ADDONS: readonly Addon[] = [actionsAddon, highlightAddon, measureAddon];
