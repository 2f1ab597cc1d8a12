import type { Addon } from '../../addons/api/addon.ts';
import { BUILT_IN_ADDONS } from '../../addons/built-in-addons.ts';
import { DOCK_ADDONS } from '../../addons/dock-addons.ts';

/**
 * The addons that the package exports load panels that are bundled with the dock's own React. A
 * test draws with the project's, so it takes the same panels unbundled.
 */
export function withProjectReact(addon: Addon): Addon {
  const bundled = DOCK_ADDONS.find(({ manager }) => manager === addon.manager);
  const unbundled = BUILT_IN_ADDONS.find(({ name }) => name === bundled?.name);
  return unbundled ? { ...addon, manager: unbundled.manager } : addon;
}
