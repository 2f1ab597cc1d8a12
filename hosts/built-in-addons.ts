import { actionsAddon } from '../addons/actions/addon.ts';
import type { Addon } from '../addons/api/addon.ts';
import { highlightAddon } from '../addons/highlight/addon.ts';
import { measureAddon } from '../addons/measure/addon.ts';

/** Every addon of ours, in the order of their panels and tools. The workbench runs them all. */
export const BUILT_IN_ADDONS: readonly Addon[] = [actionsAddon, highlightAddon, measureAddon];
