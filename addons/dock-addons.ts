import { a11yAddon } from './a11y/addon.ts';
import type { Addon } from './api/addon.ts';
import { DEFAULT_ADDONS } from './default-addons.ts';

/**
 * The addons that the package exports for `mount()`. In the build, this module and those exports
 * load panels that are bundled with the dock's own React (docs/reference/build.md).
 */
export const DOCK_ADDONS: readonly Addon[] = [...DEFAULT_ADDONS, a11yAddon];
