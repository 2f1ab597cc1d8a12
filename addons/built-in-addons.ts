import { a11yAddon } from './a11y/addon.ts';
import { actionsAddon } from './actions/addon.ts';
import type { Addon } from './api/addon.ts';
import { backgroundsAddon } from './backgrounds/addon.ts';
import { controlsAddon } from './controls/addon.ts';
import { codeAddon } from './docs/code-panel/addon.ts';
import { highlightAddon } from './highlight/addon.ts';
import { measureAddon } from './measure/addon.ts';
import { outlineAddon } from './outline/addon.ts';
import { playAddon } from './play/addon.ts';
import { recordAddon } from './record/addon.ts';
import { themesAddon } from './themes/addon.ts';
import { viewportAddon } from './viewport/addon.ts';
import { visionAddon } from './vision/addon.ts';

/** Every addon of ours, in the order of their panels and tools. The workbench runs them all. */
export const BUILT_IN_ADDONS: readonly Addon[] = [
  actionsAddon,
  highlightAddon,
  measureAddon,
  controlsAddon,
  playAddon,
  a11yAddon,
  codeAddon,
  recordAddon,
  viewportAddon,
  backgroundsAddon,
  outlineAddon,
  visionAddon,
  themesAddon,
];
