import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Plugin } from 'rolldown';
import { globSync } from 'tinyglobby';
import { ROOT } from './paths.ts';

/** Copies each Svelte component as it is. Compiled, it would only run on the Svelte that compiled it. */
export const svelteFilesPlugin = (): Plugin => ({
  name: 'svelte-files',
  resolveId: {
    filter: { id: /^\..*\.svelte$/ },
    handler: (specifier, importer = '') => ({
      id: resolve(dirname(importer), specifier),
      external: 'relative',
    }),
  },
  buildStart() {
    for (const fileName of globSync('frameworks/**/*.svelte', { cwd: ROOT }))
      this.emitFile({ type: 'asset', fileName, source: readFileSync(`${ROOT}/${fileName}`) });
  },
});
