import type { Addon } from '../../addons/api/addon.ts';
import { DEFAULT_ADDONS } from '../default-addons.ts';
import { defaultAddons as DOCK_ADDONS } from '../page/index.ts';

/**
 * The package's `defaultAddons` load panels that are bundled with the dock's own React. A test
 * draws with the project's, so it takes the same panels unbundled.
 */
export function withProjectReact(addon: Addon): Addon {
  const index = DOCK_ADDONS.findIndex(({ manager }) => manager && manager === addon.manager);
  return index < 0 ? addon : { ...addon, manager: DEFAULT_ADDONS[index]?.manager };
}
