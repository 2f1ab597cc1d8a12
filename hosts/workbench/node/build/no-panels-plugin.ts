import type { Plugin } from 'vite';
import { getDistDir } from '../../../../server/system/own-package.ts';
import { isInside, toPosix } from '../../../../server/system/paths.ts';

const MANAGER_SIDE = './manager.js';
const NO_PANEL = '\0previewkit:no-panel';

/** Marks the copy of an addon that keeps its manager side. */
const WHOLE = '?whole';

/**
 * Leaves the manager sides of our addons out of a site's bundle. They are a third of our modules,
 * and the manager that a site gets has them built in. `previewkit/testing` does draw them.
 */
export function noPanelsPlugin(): Plugin {
  const dist = getDistDir();
  const filter = { id: /^\.\/manager\.js$|^\..*\/(addon|built-in-addons)\.js$/ };
  return {
    name: 'previewkit:no-panels',
    enforce: 'pre',
    resolveId: {
      filter,
      async handler(source, given = '', options) {
        const importer = toPosix(given);
        if (!filter.id.test(source) || !isInside(dist, importer)) return undefined;
        if (source === MANAGER_SIDE) return importer.endsWith('/addon.js') ? NO_PANEL : undefined;
        if (!importer.endsWith(WHOLE) && !isInside(`${dist}/hosts/testing`, importer))
          return undefined;
        const found = await this.resolve(source, given, { ...options, skipSelf: true });
        return found && { ...found, id: found.id + WHOLE };
      },
    },
    load: {
      filter: { id: /^\0previewkit:no-panel$/ },
      handler: (id) =>
        id === NO_PANEL
          ? "throw new Error('previewkit: only the manager has panels.');"
          : undefined,
    },
  };
}
