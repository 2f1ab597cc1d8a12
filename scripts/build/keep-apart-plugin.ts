import { dirname, resolve } from 'node:path';
import type { Plugin } from 'rolldown';
import { isSource, removeEnding } from './paths.ts';

/**
 * Imports a module of ours from its own built file, in place of bundling a copy. Rolldown writes the
 * path as if dist/ were the folder that holds all of the build's entries, so that must be the root.
 */
export const keepApartPlugin = (isApart: (file: string) => boolean): Plugin => ({
  name: 'keep-apart',
  resolveId: {
    filter: { id: /^\./ },
    handler(specifier, importer) {
      if (!importer || !isSource(importer)) return undefined;
      const file = resolve(dirname(importer), specifier);
      return isApart(file) ? { id: `${removeEnding(file)}.js`, external: 'relative' } : undefined;
    },
  },
});
