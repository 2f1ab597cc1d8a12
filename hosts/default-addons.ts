import { actionsAddon } from '../addons/actions/addon.ts';
import type { Addon } from '../addons/api/addon.ts';
import { highlightAddon } from '../addons/highlight/addon.ts';
import { measureAddon } from '../addons/measure/addon.ts';

/** The addons that every host runs unless told otherwise. No host names one anywhere else. */
export const DEFAULT_ADDONS: readonly Addon[] = [actionsAddon, highlightAddon, measureAddon];
