import { existsSync } from 'node:fs';
import { cp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import type { IndexResult } from '../../../../server/indexer/indexer.ts';
import type { StaticDir } from '../../../../server/project/static-dirs.ts';
import { INDEX_FILE, STATUS_FILE } from '../../../../stories/protocol/catalog.ts';
import type { OutputFolder } from './output-folder.ts';

/** Starts the draft of the site with all that is not bundled, once the bundle is known to be good. */
export const outputPlugin = (
  output: OutputFolder,
  staticDirs: StaticDir[],
  getIndex: () => IndexResult,
): Plugin => {
  let publicDir = '';
  return {
    name: 'previewkit:output',
    configResolved(config) {
      publicDir = config.publicDir;
    },
    outputOptions: (options) => ({
      ...options,
      // The draft lies one folder deeper than the site will.
      sourcemapPathTransform: (path) => path.replace(/^\.\.[\\/]/, ''),
    }),
    async generateBundle() {
      const publicDirs = existsSync(publicDir) ? [{ from: publicDir, to: '/' }] : [];
      output.check(publicDirs);
      await output.startDraft();
      const { draft } = output;
      for (const { from, to } of [...publicDirs, ...staticDirs]) {
        await cp(from, join(draft, to), { recursive: true, dereference: true });
      }
      const { index, status } = getIndex();
      await writeFile(join(draft, INDEX_FILE), JSON.stringify(index));
      await writeFile(join(draft, STATUS_FILE), JSON.stringify(status));
    },
  };
};
