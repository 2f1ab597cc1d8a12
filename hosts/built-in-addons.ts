import { a11yAddon } from '../addons/a11y/addon.ts';
import { actionsAddon } from '../addons/actions/addon.ts';
import type { Addon } from '../addons/api/addon.ts';
import { backgroundsAddon } from '../addons/backgrounds/addon.ts';
import { controlsAddon } from '../addons/controls/addon.ts';
import { highlightAddon } from '../addons/highlight/addon.ts';
import { measureAddon } from '../addons/measure/addon.ts';
import { outlineAddon } from '../addons/outline/addon.ts';
import { playAddon } from '../addons/play/addon.ts';
import { themesAddon } from '../addons/themes/addon.ts';
import { viewportAddon } from '../addons/viewport/addon.ts';

/** Every addon of ours, in the order of their panels and tools. The workbench runs them all. */
export const BUILT_IN_ADDONS: readonly Addon[] = [
  actionsAddon,
  highlightAddon,
  measureAddon,
  controlsAddon,
  playAddon,
  a11yAddon,
  viewportAddon,
  backgroundsAddon,
  outlineAddon,
  themesAddon,
];
